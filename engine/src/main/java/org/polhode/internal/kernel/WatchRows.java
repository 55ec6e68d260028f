package org.polhode.internal.kernel;

/**
 * Where the angle watch keeps its figures. Angles are held as versines, 1 − cos θ, which are linear in the state.
 *
 * @param axis the body-fixed unit vector that the angle is taken from (a triple)
 * @param vector the watched vector at the end of the last step (a triple)
 * @param versine the angle at the end of the last step
 * @param highest the largest angle so far
 * @param rise the change of the versine since the step began (a polynomial)
 * @param ceiling a versine that the present step cannot pass
 * @param arch positive when the present step may hold a peak above both of its ends
 */
record WatchRows(int axis, int vector, int versine, int highest, int rise, int ceiling, int arch) {
    static WatchRows in(Layout layout) {
        return new WatchRows(
                layout.triple(),
                layout.triple(),
                layout.row(),
                layout.row(),
                layout.polynomial(),
                layout.row(),
                layout.row());
    }
}
