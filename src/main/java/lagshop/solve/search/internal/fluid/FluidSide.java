package lagshop.solve.search.internal.fluid;

import java.util.Arrays;

/**
 * One side's prices, which never rise, and the work placed on it. Time is in cells, and cell i is centred on time i. An
 * operation shorter than a cell counts as spread over one, so its price is interpolated.
 */
final class FluidSide {
    /** The last cells are free: whatever is left fits there. */
    private static final int FREE_CELLS = 4;

    final double work;
    private final int priced;
    private final double[] price;
    private final double[] settled;
    private final double[] priceBefore;
    private final double[] loadChange;
    private final double[] excess;
    private final double[] next;
    private final double[] weight;
    private final int[] blockEnd;

    /** With a price that falls evenly to 0. */
    FluidSide(double work) {
        this.work = work;
        priced = (int) work;
        price = new double[priced + FREE_CELLS];
        Arrays.setAll(price, cell -> Math.max(0, priced - cell));
        settled = price.clone();
        priceBefore = new double[price.length];
        loadChange = new double[price.length];
        excess = new double[priced];
        next = new double[priced];
        weight = new double[priced];
        blockEnd = new int[priced];
    }

    /** The same prices on cells of half the width. */
    FluidSide refined() {
        FluidSide finer = new FluidSide(2 * work);
        Arrays.setAll(finer.price, cell -> cell < finer.priced ? priceAt(cell / 2.0) : 0);
        System.arraycopy(finer.price, 0, finer.settled, 0, finer.price.length);
        return finer;
    }

    FluidSide copy() {
        FluidSide copy = new FluidSide(work);
        System.arraycopy(settled, 0, copy.price, 0, price.length);
        System.arraycopy(settled, 0, copy.settled, 0, price.length);
        return copy;
    }

    int cells() {
        return price.length;
    }

    double dearest() {
        return settled[0];
    }

    double priceAt(double time) {
        int cell = Math.min((int) time, settled.length - 2);
        return settled[cell] + (time - cell) * (settled[cell + 1] - settled[cell]);
    }

    /** Scales the prices, and clears the work placed. */
    void open(double factor) {
        double sum = 0;
        for (int cell = 0; cell < price.length; cell++) {
            price[cell] *= factor;
            settled[cell] *= factor;
            priceBefore[cell] = sum;
            sum += price[cell];
        }
        Arrays.fill(loadChange, 0);
    }

    /** The price of all time up to an edge, which counts from the start of cell 0. */
    double priceUpTo(double edge) {
        int cell = (int) edge;
        return priceBefore[cell] + (edge - cell) * price[cell];
    }

    /** Adds to the load of all time from an edge on. */
    void loadFrom(double edge, double density) {
        int cell = (int) edge;
        double later = (edge - cell) * density;
        loadChange[cell] += density - later;
        loadChange[cell + 1] += later;
    }

    /** Finds each cell's overload, and returns the price of all the side's time. */
    double close() {
        double load = 0;
        double value = 0;
        for (int cell = 0; cell < priced; cell++) {
            load += loadChange[cell];
            excess[cell] = load - (cell == 0 ? 0.5 : 1);
            value += price[cell] * (cell == 0 ? 0.5 : 1);
            weight[cell] = Math.max(1, load);
        }
        return value;
    }

    /** Moves each price with its overload. The result is positive if that continues the last move. */
    double propose() {
        int blocks = 0;
        for (int cell = 0; cell < priced; cell++) {
            double total = weight[cell];
            double mean = price[cell] + excess[cell] / total;
            // Neighbours whose prices would rise share their mean.
            while (blocks > 0 && next[blocks - 1] < mean) {
                blocks--;
                mean = (mean * total + next[blocks] * weight[blocks]) / (total + weight[blocks]);
                total += weight[blocks];
            }
            next[blocks] = mean;
            weight[blocks] = total;
            blockEnd[blocks++] = cell;
        }
        double agreement = 0;
        for (int cell = priced - 1; cell >= 0; cell--) {
            blocks -= blocks > 1 && blockEnd[blocks - 2] >= cell ? 1 : 0;
            next[cell] = Math.max(0, next[blocks - 1]);
            agreement += (next[cell] - price[cell]) * (next[cell] - settled[cell]);
        }
        return agreement;
    }

    /** Takes the proposed prices, and looks ahead of them as Nesterov's method does. */
    void advance(double momentum) {
        for (int cell = 0; cell < priced; cell++) {
            price[cell] = next[cell] + momentum * (next[cell] - settled[cell]);
            settled[cell] = next[cell];
        }
    }
}
