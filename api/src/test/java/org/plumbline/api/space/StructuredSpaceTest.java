package org.plumbline.api.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class StructuredSpaceTest {
    private static final List<String> JOBS = List.of("cut", "drill", "paint", "pack");

    /** Each with its number of points, counted by hand. */
    static Stream<Arguments> small() {
        return Stream.of(
                Arguments.of(order(), 24),
                Arguments.of(order().subjectTo("position(order, cut) < position(order, paint)"), 12),
                Arguments.of(Space.builder().add(Group.subset("open", items(6), 2, 2)), 15),
                Arguments.of(Space.builder().add(Group.subset("open", JOBS, 1, 3)), 14),
                Arguments.of(
                        Space.builder()
                                .add(Group.subset("open", JOBS, 0, 4))
                                .subjectTo("sum([1, 2, 3, 4] * open) <= 4"),
                        7),
                Arguments.of(
                        order().add(Variable.integer("x", 0, 2))
                                .add(Variable.integer("y", 0, 2))
                                .subjectTo("x + y = 2"),
                        72),
                Arguments.of(policies(), 1 + 4 + (1 + 3) + 6),
                Arguments.of(policies().subjectTo("level >= 3"), 1 + 2 + (1 + 3) + 6));
    }

    @ParameterizedTest
    @MethodSource("small")
    void theDefaultNeighborhoodIsConnectedAndSymmetricAndDrawsAsItSays(SpaceBuilder builder, int size) {
        Space space = builder.build();
        Neighborhood neighborhood = Neighborhoods.standard(space);
        Connectivity connectivity =
                Connectivity.of(space, new Surveyed(neighborhood)).orElseThrow();

        assertThat(space.points()).hasSize(size).doesNotHaveDuplicates();
        assertThat(space.points()).allMatch(point -> space.point(point.values()).equals(point));
        assertThat(neighborhood).isInstanceOf(DecisionSteps.class);
        assertThat(connectivity.isConnected() && connectivity.isSymmetric()).isTrue();
        SplittableRandom random = new SplittableRandom(1);
        int draws = 4_000;
        for (Point from : List.of(space.points().get(0), space.points().get(size - 1))) {
            Map<Point, Double> shares = new HashMap<>();
            IntStream.range(0, draws)
                    .forEach(i -> shares.merge(neighborhood.draw(from, random), 1.0 / draws, Double::sum));
            shares.remove(from);
            for (Neighbor neighbor : neighborhood.neighbors(from).orElseThrow()) {
                double chance = neighbor.weight() / neighborhood.weight(from);
                assertThat(shares.remove(neighbor.point())).isCloseTo(chance, within(4 * Math.sqrt(chance / draws)));
            }
            assertThat(shares).isEmpty();
        }
    }

    @Test
    void aListGoesWithTheItemsOfASubsetAsTheyWereDeclared() {
        Space space = Space.builder()
                .add(Group.subset("open", List.of(2, 0, 1), 1, 1))
                .subjectTo("sum([1, 5, 5] * open) <= 1")
                .subjectTo("open[2]")
                .build();

        assertThat(space.points()).map(Point::toString).containsExactly("open=[2]");
    }

    @Test
    void anInactiveVariableHasNoValueAndMakesNoOtherPoint() {
        Space space = policies().build();

        Point point = space.point(Map.of("policy", "none", "level", 4));

        assertThat(point).isSameAs(space.point(Map.of("policy", "none")));
        assertThat(point.values()).containsOnlyKeys("policy");
        assertThat(point.number("level")).isNaN();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> space.point(Map.of("policy", "threshold")))
                .withMessageContaining("no value for level, which exists when policy = threshold");
    }

    @Test
    void anInactiveVariableAddsNothingToASumAndLiftsAComparison() {
        SpaceBuilder builder = Space.builder()
                .add(Variable.unordered("on", List.of(false, true)))
                .add(Variable.integer("a", 0, 9))
                .add(Variable.integer("b", 1, 9))
                .when("b", "on = true");

        Space space = builder.subjectTo("a + b <= 6").subjectTo("a <= b").build();

        assertThat(space.points().stream().filter(point -> point.number("on") == 0))
                .hasSize(7);
    }

    @Test
    void largeSpacesAreSampledAndRepairedWithinAnyConstraint() {
        Space space = Space.builder()
                .add(Group.permutation("order", items(40)))
                .add(Group.subset("open", items(60), 6, 6))
                .add(Group.vector("x", 12, (name, i) -> Variable.real(name, new BigDecimal(-1), BigDecimal.ONE)))
                .subjectTo("sum(x^2) <= 0.3")
                .subjectTo("position(order, 3) + 20 < position(order, 7)")
                .build();
        SplittableRandom random = new SplittableRandom(2);

        List<Point> points = Stream.concat(
                        space.spread(20, random).stream(),
                        Stream.generate(() -> random.ints(112, 0, 40).toArray())
                                .limit(5)
                                .map(levels -> space.repair(levels, -1, random))
                                .flatMap(Optional::stream))
                .toList();

        assertThat(points).hasSizeGreaterThan(22).doesNotHaveDuplicates().allSatisfy(point -> {
            List<Integer> order = IntStream.of(point.items("order")).boxed().toList();
            assertThat(order).containsExactlyInAnyOrderElementsOf(items(40));
            assertThat(order.indexOf(3) + 20).isLessThan(order.indexOf(7));
            assertThat(point.items("open")).hasSize(6);
            assertThat(IntStream.of(space.positions("x"))
                            .mapToDouble(i -> point.number(i) * point.number(i))
                            .sum())
                    .isLessThanOrEqualTo(0.3 + 1e-12);
        });
    }

    @Test
    void faultsAreNamed() {
        SpaceBuilder reals = Space.builder()
                .add(Group.vector("x", 2, (name, i) -> Variable.real(name, BigDecimal.ZERO, BigDecimal.TEN)));

        assertThatIllegalArgumentException()
                .isThrownBy(() -> reals.subjectTo("x[0] * x[1] = 1"))
                .withMessageContaining("allow a margin");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> policies().when("policy", "level > 2").build())
                .withMessageContaining("circle: policy depends on level depends on policy");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> order().subjectTo("position(order, cut) > 3").build())
                .withMessageContaining("no solution");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> order().build().point(Map.of("order", List.of("cut", "drill", "cut", "pack"))))
                .withMessageContaining("order repeats cut");
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        Neighborhoods.lattice(order().build(), 1, Neighborhoods.Edge.SKIP, Neighborhoods.Move.ONE))
                .withMessageContaining("order is a permutation");
    }

    /** Hides the kind of a neighborhood, so that its edges are examined and nothing is taken as known. */
    private record Surveyed(Neighborhood inner) implements Neighborhood {
        @Override
        public Point draw(Point from, RandomGenerator random) {
            return inner.draw(from, random);
        }

        @Override
        public Optional<List<Neighbor>> neighbors(Point from) {
            return inner.neighbors(from);
        }
    }

    private static SpaceBuilder order() {
        return Space.builder().add(Group.permutation("order", JOBS));
    }

    private static SpaceBuilder policies() {
        return Space.builder()
                .add(Variable.integer("delay", 1, 3))
                .add(Variable.unordered("late", List.of(false, true)))
                .add(Variable.categorical("policy", List.of("none", "threshold", "timer", "cycle")))
                .add(Variable.integer("level", 1, 4))
                .add(Group.permutation("tour", items(3)))
                .when("level", "policy = threshold")
                .when("late", "policy = timer")
                .when("delay", "late")
                .when("tour", "policy = cycle");
    }

    private static List<Integer> items(int count) {
        return IntStream.range(0, count).boxed().toList();
    }
}
