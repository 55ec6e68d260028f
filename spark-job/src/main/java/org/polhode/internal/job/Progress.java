package org.polhode.internal.job;

/** Told how a sweep is getting on. */
public interface Progress {
    void notice(String line);

    void begin(long rowsDone, long rows);

    void update(long rowsDone);

    void end();
}
