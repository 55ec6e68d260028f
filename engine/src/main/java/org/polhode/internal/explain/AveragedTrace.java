package org.polhode.internal.explain;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.polhode.internal.effect.dissipation.AveragedMotion;
import org.polhode.internal.math.Triples;
import org.polhode.internal.theory.Spacecraft;

/** The history of an averaged case: its envelope, with no rates and no attitude. */
public final class AveragedTrace {
    public static final List<String> COLUMNS = List.of("t_s", "nutation_deg", "energy_j", "momentum_n_m_s");

    public static final String NOTICE =
            "The study's method is averaged, so this is the envelope: the largest nutation angle in each period. For the rates and the attitude, use --method integrate.";

    private final Spacecraft craft;
    private final AveragedMotion motion;
    private final Timeline timeline;

    private AveragedTrace(Spacecraft craft, AveragedMotion motion) {
        this.craft = craft;
        this.motion = motion;
        this.timeline = new Timeline(craft);
    }

    /** Empty unless a sweep would average this case. */
    public static Optional<AveragedTrace> of(Case subject) {
        return subject.averaged().map(motion -> new AveragedTrace(subject.craft, motion));
    }

    public Timeline timeline() {
        return timeline;
    }

    public double defaultStep() {
        return Timeline.roundedDown(craft.duration / 1000);
    }

    /** Each row is in the order of the columns. */
    public void run(double step, Consumer<double[]> sink) {
        timeline.forEach(
                step,
                time -> sink.accept(new double[] {
                    time,
                    motion.nutationDegAt(time),
                    craft.energy * (1 + motion.energyChangeAt(time)),
                    Triples.length(craft.momentum)
                }));
    }
}
