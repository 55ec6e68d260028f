package org.polhode.internal.equation;

import java.util.List;
import java.util.Map;

/**
 * An acceleration that appears on both sides of its equation.
 *
 * <p>The equations are linear in it, with a matrix M that depends on the states. So its Taylor coefficient of each order
 * is −M⁻¹ times the residual's, taken with that one coefficient left out, where M is that of the step's start.
 *
 * @param solution that product, which is only valid while the unknown's newest coefficient is left out
 */
public record Implicit(Vec unknown, Vec solution) {
    /** For residual(unknown) = 0, with a symmetric matrix. */
    static Implicit solve(Vec unknown, Vec residual) {
        return new Implicit(
                unknown,
                jacobian(residual, unknown).inverse().held().times(residual).negated());
    }

    /** Two such systems that are coupled, by eliminating the first unknown. They come in the order of solving. */
    static List<Implicit> solve(Vec first, Vec firstResidual, Vec second, Vec secondResidual) {
        Mat firstInverse = jacobian(firstResidual, first).inverse().held();
        Mat coupling = jacobian(secondResidual, first).held();
        Mat response = firstInverse.times(jacobian(firstResidual, second)).held();
        Mat schurComplement = jacobian(secondResidual, second).minus(coupling.times(response));

        Vec uncoupled = firstInverse.times(firstResidual);
        Vec secondSolution =
                schurComplement.inverse().held().times(coupling.times(uncoupled).minus(secondResidual));
        return List.of(
                new Implicit(second, secondSolution),
                new Implicit(
                        first, response.times(secondSolution).plus(uncoupled).negated()));
    }

    private static Mat jacobian(Vec residual, Vec unknown) {
        return Mat.ofColumns(i -> new Tangent(unknown.graph, Map.of(unknown, unknown.graph.axis(i))).of(residual));
    }
}
