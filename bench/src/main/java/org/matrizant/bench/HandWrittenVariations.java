package org.matrizant.bench;

import java.util.Arrays;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.matrizant.dynamics.State;

/** The peer: the restricted problem and its 36 variations, written out by hand for Hipparchus' DOP853. */
record HandWrittenVariations(double mu) implements OrdinaryDifferentialEquation {
    /** The state, then the matrizant by rows, after {@code time}. */
    double[] integrate(State start, double time, double tolerance) {
        double[] initial = Arrays.copyOf(start.toArray(), 42);
        for (int i = 0; i < 6; i++) {
            initial[6 + 7 * i] = 1;
        }
        return new DormandPrince853Integrator(0, time, tolerance, tolerance)
                .integrate(this, new ODEState(0, initial), time)
                .getPrimaryState();
    }

    @Override
    public int getDimension() {
        return 42;
    }

    @Override
    public double[] computeDerivatives(double t, double[] s) {
        double x1 = s[0] + mu;
        double x2 = s[0] - 1 + mu;
        double y = s[1];
        double z = s[2];
        double r1 = x1 * x1 + y * y + z * z;
        double r2 = x2 * x2 + y * y + z * z;
        double p1 = (1 - mu) / (r1 * Math.sqrt(r1));
        double p2 = mu / (r2 * Math.sqrt(r2));
        double q1 = 3 * p1 / r1;
        double q2 = 3 * p2 / r2;
        double p = p1 + p2;
        double q = q1 + q2;
        double xx = 1 - p + q1 * x1 * x1 + q2 * x2 * x2;
        double xy = (q1 * x1 + q2 * x2) * y;
        double xz = (q1 * x1 + q2 * x2) * z;
        double yy = 1 - p + q * y * y;
        double yz = q * y * z;
        double zz = q * z * z - p;
        double[] rate = new double[42];
        System.arraycopy(s, 3, rate, 0, 3);
        rate[3] = 2 * s[4] + s[0] - p1 * x1 - p2 * x2;
        rate[4] = -2 * s[3] + y - p * y;
        rate[5] = -p * z;
        System.arraycopy(s, 24, rate, 6, 18);
        for (int c = 6; c < 12; c++) {
            rate[c + 18] = xx * s[c] + xy * s[c + 6] + xz * s[c + 12] + 2 * s[c + 24];
            rate[c + 24] = xy * s[c] + yy * s[c + 6] + yz * s[c + 12] - 2 * s[c + 18];
            rate[c + 30] = xz * s[c] + yz * s[c + 6] + zz * s[c + 12];
        }
        return rate;
    }
}
