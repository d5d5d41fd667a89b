package lagshop.solve.search.internal.bounding;

import java.util.Arrays;

/**
 * Lets each job draw a pair of places that fits it, with odds of e^−(price of the pair). The {@link #potential} is convex
 * in the prices, and least where every place is drawn once on average. Places count through side 0, then side 1.
 */
public final class PlaceProbabilities {
    /** Odds below e^−25 of the best change nothing. */
    private static final double NEGLIGIBLE = -25;

    public final double[] prices;
    final double potential;

    /** For each job, the chance that it draws each place. */
    public final double[][] chance;

    /** For each place on side 0, how often it is drawn with each place on side 1. */
    private final double[][] together;

    private final int size;

    PlaceProbabilities(int[][] partners, double[] prices) {
        this.prices = prices;
        size = partners.length;
        chance = new double[size][2 * size];
        together = new double[size][2 * size];
        // In logarithms, since prices differ by thousands.
        double[] logOddsOfFirst = new double[size + 1];
        double[] shareOfLast = new double[size];
        logOddsOfFirst[0] = Double.NEGATIVE_INFINITY;
        double sum = 0;
        for (int place = 0; place < size; place++) {
            double own = -prices[size + place];
            double before = logOddsOfFirst[place];
            logOddsOfFirst[place + 1] =
                    Math.max(own, before) + StrictMath.log1p(StrictMath.exp(-Math.abs(own - before)));
            shareOfLast[place] = StrictMath.exp(own - logOddsOfFirst[place + 1]);
            sum += prices[place] + prices[size + place];
        }
        for (int job = 0; job < size; job++) {
            sum += draw(partners[job], logOddsOfFirst, chance[job]);
        }
        for (int index = 0; index < size; index++) {
            spread(chance[index], shareOfLast);
            spread(together[index], shareOfLast);
        }
        potential = sum;
    }

    /** Fills in a job's chances, on side 1 only by the last place that it could take, and returns its log odds. */
    private double draw(int[] partners, double[] logOddsOfFirst, double[] chances) {
        double likeliest = Double.NEGATIVE_INFINITY;
        for (int place = 0; place < size; place++) {
            double logOdds = logOddsOfFirst[partners[place]] - prices[place];
            likeliest = logOdds > likeliest ? logOdds : likeliest;
        }
        double total = 0;
        for (int place = 0; place < size; place++) {
            double logOdds = logOddsOfFirst[partners[place]] - prices[place] - likeliest;
            chances[place] = logOdds > NEGLIGIBLE ? StrictMath.exp(logOdds) : 0;
            total += chances[place];
        }
        for (int place = 0; place < size && partners[place] > 0; place++) {
            chances[place] /= total;
            chances[size + partners[place] - 1] += chances[place];
            together[place][size + partners[place] - 1] += chances[place];
        }
        return likeliest + StrictMath.log(total);
    }

    /** Turns chances of "this place of side 1 or an earlier one" into chances of each place. */
    private void spread(double[] chances, double[] shareOfLast) {
        double left = 0;
        for (int place = size - 1; place >= 0; place--) {
            left += chances[size + place];
            chances[size + place] = left * shareOfLast[place];
            left = left < 1e-30 ? 0 : left - chances[size + place];
        }
    }

    /** How much more than once each place is drawn: the potential's slope, negated. */
    double[] excess() {
        double[] excess = new double[2 * size];
        Arrays.fill(excess, -1);
        for (double[] chances : chance) {
            addMultiple(excess, chances, 1, 0);
        }
        return excess;
    }

    /** The change of prices that Newton's method asks for, shortened by the damping. */
    double[] newtonStep(double damping) {
        double[] step = excess();
        double[][] curvature = new double[2 * size][];
        for (int row = 0; row < 2 * size; row++) {
            curvature[row] = row < size ? together[row].clone() : new double[2 * size];
            curvature[row][row] = step[row] + 1 + damping;
            for (double[] chances : chance) {
                addMultiple(curvature[row], chances, -chances[row], row);
            }
        }
        solve(curvature, step, damping);
        return step;
    }

    /** Gaussian elimination in place, on the upper half of a symmetric matrix. */
    private static void solve(double[][] matrix, double[] values, double leastPivot) {
        for (int pivot = 0; pivot < values.length; pivot++) {
            double[] pivotRow = matrix[pivot];
            pivotRow[pivot] = Math.max(pivotRow[pivot], leastPivot);
            for (int row = pivot + 1; row < values.length; row++) {
                double factor = pivotRow[row] / pivotRow[pivot];
                addMultiple(matrix[row], pivotRow, -factor, row);
                values[row] -= factor * values[pivot];
            }
        }
        for (int row = values.length - 1; row >= 0; row--) {
            for (int column = row + 1; column < values.length; column++) {
                values[row] -= matrix[row][column] * values[column];
            }
            values[row] /= matrix[row][row];
        }
    }

    private static void addMultiple(double[] sum, double[] row, double factor, int from) {
        if (Math.abs(factor) > 1e-13) {
            for (int column = from; column < sum.length; column++) {
                sum[column] += factor * row[column];
            }
        }
    }
}
