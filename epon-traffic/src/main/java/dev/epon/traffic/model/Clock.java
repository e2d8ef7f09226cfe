package dev.epon.traffic.model;

import dev.epon.core.units.Time;

/** Adds up gaps to whole picoseconds and carries the fractions, so that a rate stays exact however long the run. */
final class Clock {
    /** Past the end of every run, and far from overflow. */
    static final long END = 2 * Time.MAX;

    private long picos;
    private double fraction;

    /** A time plus a gap, in whole picoseconds and at most {@link #END}. */
    static long later(long time, double gap) {
        return gap < (double) (END - time) ? time + (long) gap : END;
    }

    long advance(double gap) {
        double step = (gap < (double) END ? gap : (double) END) + fraction;
        double whole = Math.floor(step);
        fraction = step - whole;
        picos = Math.min(picos + (long) whole, END);
        return picos;
    }
}
