package org.matrizant.continuation.internal.transition;

/**
 * The damped least change of the nodes that closes linearised gaps: δ = −Jᵀ(JJᵀ + λI)⁻¹F. A node has six components
 * and a time. The gap after a leg varies by P with the node before it, and by Q = (−I, q) with the one after it. So JJᵀ is
 * block tridiagonal, and its Cholesky factor costs the same for each leg.
 */
final class LeastChange {
    /** The components of a gap, and the unknowns of a node. */
    static final int N = 6;

    static final int M = 7;

    /** Each leg's P, row after row, and then its q. */
    private final double[][] slopes;

    /** The factor's blocks on the diagonal, with the reciprocals of their own diagonals, and those below. */
    private final double[][] diagonal;

    private final double[][] below;

    LeastChange(double[][] slopes, double damping) {
        this.slopes = slopes;
        diagonal = new double[slopes.length][N * N];
        below = new double[slopes.length][N * N];
        for (int leg = 0; leg < slopes.length; leg++) {
            double[] p = slopes[leg];
            double[] b = below[leg];
            for (int i = 0; leg > 0 && i < N; i++) {
                for (int j = 0; j < N; j++) {
                    b[N * i + j] = p[M * i + N] * slopes[leg - 1][N * M + j] - p[M * i + j];
                }
                forward(diagonal[leg - 1], b, N * i);
            }
            double[] l = diagonal[leg];
            for (int i = 0; i < N; i++) {
                for (int j = 0; j <= i; j++) {
                    double sum = (i == j ? 1 + damping : 0)
                            + p[N * M + i] * p[N * M + j]
                            + dot(p, M * i, p, M * j, M)
                            - dot(b, N * i, b, N * j, N)
                            - dot(l, N * i, l, N * j, j);
                    l[N * i + j] = i == j ? 1 / Math.sqrt(sum) : sum * l[N * j + j];
                }
            }
        }
    }

    static double dot(double[] a, int from, double[] b, int at, int count) {
        double sum = 0;
        for (int k = 0; k < count; k++) {
            sum += a[from + k] * b[at + k];
        }
        return sum;
    }

    private static void forward(double[] l, double[] y, int at) {
        for (int i = 0; i < N; i++) {
            y[at + i] = (y[at + i] - dot(l, N * i, y, at, i)) * l[N * i + i];
        }
    }

    /** The change of each node, for the gap after each leg. */
    double[] of(double[] gaps) {
        double[] y = gaps.clone();
        int legs = slopes.length;
        for (int leg = 0; leg < legs; leg++) {
            for (int i = 0; leg > 0 && i < N; i++) {
                y[N * leg + i] -= dot(below[leg], N * i, y, N * (leg - 1), N);
            }
            forward(diagonal[leg], y, N * leg);
        }
        double[] change = new double[M * (legs + 1)];
        for (int leg = legs - 1; leg >= 0; leg--) {
            int at = N * leg;
            for (int i = N - 1; i >= 0; i--) {
                double sum = y[at + i];
                for (int j = 0; leg < legs - 1 && j < N; j++) {
                    sum -= below[leg + 1][N * j + i] * y[at + N + j];
                }
                for (int j = i + 1; j < N; j++) {
                    sum -= diagonal[leg][N * j + i] * y[at + j];
                }
                y[at + i] = sum * diagonal[leg][N * i + i];
                change[M * (leg + 1) + i] += y[at + i];
                change[M * (leg + 1) + N] -= slopes[leg][N * M + i] * y[at + i];
                for (int j = 0; j < M; j++) {
                    change[M * leg + j] -= slopes[leg][M * i + j] * y[at + i];
                }
            }
        }
        return change;
    }

    /** F + Jδ. */
    double[] gapsAfter(double[] gaps, double[] change) {
        double[] after = gaps.clone();
        for (int leg = 0; leg < slopes.length; leg++) {
            for (int i = 0; i < N; i++) {
                after[N * leg + i] += dot(slopes[leg], M * i, change, M * leg, M)
                        - change[M * (leg + 1) + i]
                        + slopes[leg][N * M + i] * change[M * (leg + 1) + N];
            }
        }
        return after;
    }
}
