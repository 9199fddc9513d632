package org.plumbline.api.space;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;

/**
 * Draws feasible levels from a region too large to list. A draw from the box is uniform when it is feasible. Failing
 * that, a randomized search or else a known point gives a feasible start, and a {@link FeasibleWalk} spreads it out.
 */
final class Sampler {
    private static final int BOX_DRAWS = 32;
    private static final int LEVELS_TRIED = 8;
    private static final long WORK_PER_VARIABLE = 500;
    private static final long WORK_FOR_FIRST_POINT = 20_000_000;
    private static final long WORK_FOR_FIRST_REPAIR = 6_000_000;
    private static final int FIRST_REPAIRS = 8;

    private Sampler() {}

    static int[] sample(Region region, int[] known, RandomGenerator random) {
        int[] levels = new int[region.sizes.length];
        for (int draw = 0; draw < BOX_DRAWS; draw++) {
            region.drawAll(levels, random);
            if (region.contains(levels)) {
                return levels;
            }
        }
        levels = search(new Domains(region, WORK_PER_VARIABLE * levels.length), random, any -> true)
                .filter(found -> new ConditionRepair(region, -1, random).apply(found, repairSteps(region)))
                .orElseGet(known::clone);
        new FeasibleWalk(region, levels).mix(random);
        return levels;
    }

    /** Levels in the box such that each variable has one in each of as many equal parts of its scale. */
    static int[][] latinHypercube(Region region, int count, RandomGenerator random) {
        int[][] levels = new int[count][region.sizes.length];
        for (int variable = 0; variable < region.sizes.length; variable++) {
            for (int i = 0; i < count; i++) {
                int other = random.nextInt(i + 1);
                levels[i][variable] = levels[other][variable];
                levels[other][variable] = region.quantile(variable, (i + random.nextDouble()) / count);
            }
        }
        for (int[] each : levels) {
            region.structure.ruled.forEach(group -> GroupLevels.draw(group, each, random));
        }
        return levels;
    }

    /** Feasible levels near some others, if a few random steps that leave one variable alone find any. */
    static Optional<int[]> near(Region region, int[] levels, int kept, RandomGenerator random) {
        int[] repaired = region.clamped(levels);
        for (Structure.Decision group : region.structure.ruled) {
            if (group.is(Group.Kind.PERMUTATION)) {
                GroupLevels.mendOrder(group, repaired, kept);
            }
        }
        boolean feasible = new Repair(region).apply(repaired, kept, random)
                && (region.checks.isEmpty()
                        || new ConditionRepair(region, kept, random).apply(repaired, repairSteps(region)));
        return feasible ? Optional.of(repaired) : Optional.empty();
    }

    /** The steps that an ordinary repair of the conditions may take. */
    static long repairSteps(Region region) {
        return 100 + 20L * region.sizes.length;
    }

    /** Looks hard for any feasible levels, and finds the same ones every time. */
    static Optional<int[]> first(Region region) {
        RandomGenerator random = fixedRandom();
        long cost = region.sizes.length
                + region.checks.stream().mapToLong(Region.Check::cost).sum();
        Domains domains = new Domains(region, WORK_FOR_FIRST_POINT);
        return search(domains, random, found -> {
            domains.spend(WORK_FOR_FIRST_POINT / FIRST_REPAIRS);
            long steps = Math.max(100, WORK_FOR_FIRST_REPAIR / FIRST_REPAIRS / cost);
            return new ConditionRepair(region, -1, random).apply(found, steps);
        });
    }

    /** The algorithms of this generator's nextInt(bound) and nextDouble() are specified; searches use nothing else. */
    static RandomGenerator fixedRandom() {
        return new java.util.Random(0);
    }

    /** Fixes the variables at random, within the linear constraints, until the levels are accepted or work runs out. */
    static Optional<int[]> search(Domains domains, RandomGenerator random, Predicate<int[]> accepts) {
        if (!domains.propagate()) {
            return Optional.empty();
        }
        int root = domains.mark();
        int[] order = new int[domains.size()];
        while (!domains.gaveUp()) {
            for (int i = 0; i < order.length; i++) {
                int j = random.nextInt(i + 1);
                order[i] = order[j];
                order[j] = i;
            }
            int fixed = 0;
            while (fixed < order.length && fixAtRandom(domains, order[fixed], random)) {
                fixed++;
            }
            if (fixed == order.length) {
                int[] levels = domains.levels();
                if (accepts.test(levels)) {
                    return Optional.of(levels);
                }
            }
            domains.undo(root);
        }
        return Optional.empty();
    }

    private static boolean fixAtRandom(Domains domains, int variable, RandomGenerator random) {
        int mark = domains.mark();
        int low = domains.low(variable);
        int width = domains.high(variable) - low + 1;
        int first = random.nextInt(width);
        int tries = domains.isOpenPlace(variable) ? width : Math.min(width, LEVELS_TRIED);
        for (int tried = 0; tried < tries; tried++) {
            if (domains.fix(variable, low + (first + tried) % width)) {
                return true;
            }
            domains.undo(mark);
        }
        return false;
    }
}
