package org.plumbline.surrogate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.api.surrogate.Replicates;
import org.plumbline.surrogate.gp.TrainingSite;
import org.plumbline.surrogate.gp.Vectors;

/**
 * Weighs an objective's means by their own scatter. A block counts by its median variance beside that of the latest blocks,
 * so that the noise of poor, early solutions does not hide the differences among good ones. Within a block none counts as
 * quieter than the median: under skewed noise the quiet ones are the lucky ones.
 */
final class NoiseScales {
    /** A greater ratio of variances would overflow. */
    private static final double LARGEST_RATIO = 1e100;

    /**
     * @param median the median variance of its observations
     * @param level the logarithm of the same on the latent scale
     * @param trust the weight of that beside no knowledge, from 0 to 1
     */
    private record Block(List<Replicates> data, double median, double level, double trust) {}

    private NoiseScales() {}

    /**
     * Makes the sites of some data.
     *
     * @param values their means, as the warp takes them
     * @param warp that of the former fit
     * @param freedom the degrees of freedom at which a variance is half trusted
     */
    static List<TrainingSite> of(List<Replicates> data, double[] values, Optional<Warp> warp, double freedom) {
        List<Block> blocks = new ArrayList<>();
        for (int from = 0, to = 1; to <= data.size(); to++) {
            if (to == data.size()
                    || !data.get(to).block().equals(data.get(from).block())
                    || data.get(to).block().isEmpty()) {
                double[] latent = IntStream.range(from, to)
                        .mapToDouble(i -> {
                            double slope = warp.map(known -> known.slope(known.image(values[i])))
                                    .orElse(1.0);
                            return variance(data.get(i)) / slope / slope;
                        })
                        .toArray();
                List<Replicates> own = data.subList(from, to);
                double median = Vectors.quantile(
                        own.stream().mapToDouble(NoiseScales::variance).toArray(), 0.5);
                double level = StrictMath.log(Vectors.quantile(latent, 0.5));
                blocks.add(
                        Double.isFinite(level)
                                ? new Block(own, median, level, trust(own.get(0), freedom))
                                : new Block(own, median, 0, 0));
                from = to;
            }
        }
        double sum = 0;
        double weights = 0;
        for (int i = blocks.size() - 1, left = data.size() / 4; i >= 0 && (left > 0 || weights == 0); i--) {
            double weight = blocks.get(i).trust() * blocks.get(i).data().size();
            sum += weight * blocks.get(i).level();
            weights += weight;
            left -= blocks.get(i).data().size();
        }
        List<TrainingSite> sites = new ArrayList<>();
        for (Block block : blocks) {
            double factor =
                    block.trust() > 0 ? StrictMath.exp(block.trust() * Math.max(0, block.level() - sum / weights)) : 1;
            for (Replicates each : block.data()) {
                double excess = block.median() > 0 ? Math.max(0, variance(each) / block.median() - 1) : 0;
                sites.add(TrainingSite.of(
                        each, Math.sqrt(Math.min(LARGEST_RATIO, factor * (1 + excess * trust(each, freedom))))));
            }
        }
        return sites;
    }

    private static double trust(Replicates data, double freedom) {
        return (double) (data.count() - 1) / (freedom + (double) data.count() - 1);
    }

    private static double variance(Replicates data) {
        return data.count() > 1 ? data.variance() : 0;
    }
}
