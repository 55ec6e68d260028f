/** The command line. Commands are thin: they parse, call the packages above, and print. */
package org.polhode.internal.cli;
