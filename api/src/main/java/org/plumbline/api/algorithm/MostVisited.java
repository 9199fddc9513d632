package org.plumbline.api.algorithm;

import org.jspecify.annotations.Nullable;
import org.plumbline.api.space.Neighborhood;
import org.plumbline.api.space.Point;
import org.plumbline.api.space.PointMap;

/** Step 3 of Algorithm 2 in Alrefaei and Andradóttir (1996): the solution with the highest V(x) / D(x). */
final class MostVisited implements Tally {
    private static final class Count {
        final Point solution;
        final double weight;

        long visits;

        /** It cannot take the lead with fewer visits, since the leader's ratio never falls. Most visits only compare this. */
        long needed;

        Count(Point solution, double weight) {
            this.solution = solution;
            this.weight = weight;
        }
    }

    private final PointMap<Count> counts;
    private @Nullable Count leader;

    MostVisited(Landscape landscape) {
        Neighborhood neighborhood = landscape.neighborhood();
        counts = PointMap.of(landscape.space(), solution -> new Count(solution, neighborhood.weight(solution)));
    }

    @Override
    public Point visit(Point current) {
        Count count = counts.get(current);
        if (++count.visits >= count.needed || leader == null) {
            leader = leader == null ? lead(count) : contest(count, leader);
        }
        return leader.solution;
    }

    private static Count contest(Count challenger, Count leader) {
        if ((double) challenger.visits * leader.weight > (double) leader.visits * challenger.weight) {
            leader.needed = 0;
            return lead(challenger);
        }
        challenger.needed = (long) ((double) leader.visits * challenger.weight / leader.weight);
        return leader;
    }

    private static Count lead(Count count) {
        count.needed = Long.MAX_VALUE;
        return count;
    }
}
