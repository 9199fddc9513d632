package org.plumbline.api.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.api.formula.Definitions;
import org.plumbline.api.formula.Scope;
import org.plumbline.api.space.Structure.Decision;

/**
 * The feasible solutions of a problem: variables and {@linkplain Group groups} of them under constraints, or rows of alternatives. It is immutable.
 *
 * <p>A small space is <em>listed</em>: it keeps all of its points ready, so that moving among them allocates nothing.
 * Nothing is sized by a space that is not listed, however many points it has.
 */
public final class Space {
    private final List<Variable> variables;
    private final Variable[] columns;

    /** That of the columns. */
    private final Structure structure;

    private final Region region;

    /** Every point in lexicographic order, or none if the space is not listed. */
    private final Point[] listed;

    private final List<Point> points;

    /** Feasible levels from which sampling can go on, or none if no search found any. */
    private final int[] known;

    private final GivenInputs inputs;

    /** The cells are those of each listed point. */
    private Space(Structure structure, Region region, List<int[]> cells, int[] known, GivenInputs inputs) {
        this.inputs = inputs;
        this.variables = region.structure.variables;
        this.columns = structure.variables.toArray(Variable[]::new);
        this.structure = structure;
        this.region = region;
        this.known = known;
        boolean rows = structure != region.structure;
        listed = new Point[cells.size()];
        for (int index = 0; index < listed.length; index++) {
            listed[index] = new Point(this, rows ? new int[] {index} : cells.get(index), cells.get(index), index);
        }
        points = List.of(listed);
    }

    /** {@return an empty builder} */
    public static SpaceBuilder builder() {
        return new SpaceBuilder();
    }

    /**
     * {@return the space of all combinations of some variables}
     *
     * @param variables from 1 to 10,000 variables with distinct names
     */
    public static Space of(Variable... variables) {
        return of(List.of(variables), List.of());
    }

    /**
     * {@return the space of those combinations of some variables that satisfy the constraints}
     *
     * @param variables from 1 to 10,000 variables with distinct names
     * @param constraints constraints that were parsed over these variables
     * @throws IllegalArgumentException if the constraints are shown to have no solution
     */
    public static Space of(List<Variable> variables, List<Constraint> constraints) {
        if (!constraints.stream().allMatch(constraint -> constraint.isOver(variables))) {
            throw new IllegalArgumentException("a constraint was parsed over other variables than those of its space");
        }
        return of(new Structure(variables), constraints, List.of(), List.of());
    }

    static Space of(
            Structure structure, List<Constraint> linear, List<Condition> others, List<WrittenConstraint> written) {
        List<Constraint> constraints = new ArrayList<>(linear);
        List<Condition> conditions = new ArrayList<>(others);
        for (WrittenConstraint each : written) {
            boolean alwaysActive = Arrays.stream(each.formula().inputs())
                    .allMatch(input -> structure.owner(input).when() == null);
            (alwaysActive ? each.asConstraint() : Optional.<Constraint>empty())
                    .ifPresentOrElse(constraints::add, () -> conditions.add(each.asCondition()));
        }
        Space drafts = new Space(structure, box(structure), List.of(), new int[0], GivenInputs.NONE);
        Region region = new Region(structure, constraints, conditions, drafts::draft);
        FeasibleEnumeration census = FeasibleEnumeration.of(region);
        if (census.complete() && census.found().isEmpty()) {
            throw new IllegalArgumentException("no solution satisfies all of the constraints");
        }
        int[] known = census.found().stream()
                .findFirst()
                .or(() -> Sampler.first(region))
                .orElse(new int[0]);
        return new Space(structure, region, census.complete() ? census.found() : List.of(), known, GivenInputs.NONE);
    }

    /**
     * Makes a space of alternatives in no order. Algorithms see one categorical variable with a level per row.
     *
     * @param columns what describes an alternative
     * @param rows for each alternative, its value in each column, as {@link Variable#levelOf} takes it
     * @return the space, which is listed in the order of the rows
     * @throws IllegalArgumentException if there is no row, or one that does not fit the columns or repeats another
     */
    public static Space ofRows(List<Variable> columns, List<List<String>> rows) {
        Structure structure = new Structure(columns);
        List<int[]> cells = Rows.cells(columns, rows);
        Region region = box(new Structure(List.of(Rows.variable(cells.size()))));
        return new Space(structure, region, cells, new int[1], GivenInputs.NONE);
    }

    /**
     * {@return this space under further constraints}
     *
     * @param constraints each as {@link SpaceBuilder#subjectTo(String)} takes it
     * @throws IllegalArgumentException if one cannot be read, or they are shown to have no solution
     */
    public Space subjectTo(String... constraints) {
        if (!given().isEmpty()) {
            throw new IllegalArgumentException("a space takes its constraints before its inputs");
        }
        if (isRows()) {
            throw new IllegalArgumentException("a space of rows takes no constraints; leave out the unwanted rows");
        }
        List<WrittenConstraint> all = new ArrayList<>();
        Scope scope = FormulaInputs.scope(Definitions.NONE, variables);
        for (String text : constraints) {
            try {
                all.addAll(WrittenConstraint.constraints(text, scope, variables));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("\"" + text + "\" is no constraint: " + e.getMessage(), e);
            }
        }
        return of(structure, region.given, region.conditions, all);
    }

    /** {@return the variables that an algorithm searches} */
    public List<Variable> variables() {
        return variables;
    }

    /** {@return what describes a solution to the model and the user: the variables, or the columns of the rows} */
    public List<Variable> columns() {
        return structure.variables;
    }

    /** {@return whether the solutions are {@linkplain #ofRows rows}, which only their {@link #columns} describe} */
    public boolean isRows() {
        return structure != region.structure;
    }

    /** {@return the names that a model knows: of the groups, and of the columns that are in none} */
    public List<String> names() {
        return structure.decisions.stream().map(Decision::name).toList();
    }

    /**
     * {@return the position of a column, or the positions of a group's}
     *
     * @param name its name
     * @throws IllegalArgumentException if there is none of that name
     */
    public int[] positions(String name) {
        return structure.positions(name).toArray();
    }

    /** {@return the groups, in the order of their variables} */
    public List<Group> groups() {
        return structure.groups;
    }

    /**
     * {@return the group to which a column belongs, if any}
     *
     * @param column its position
     */
    public Optional<Group> group(int column) {
        return Optional.ofNullable(structure.owner(column).group());
    }

    /**
     * {@return the condition under which a column is {@linkplain Point#isActive active}; empty if it always is}
     *
     * @param column its position
     */
    public Optional<Condition> when(int column) {
        return Optional.ofNullable(structure.owner(column).when());
    }

    /** {@return the linear constraints that always apply, with those on the size of each subset} */
    public List<Constraint> constraints() {
        return region.constraints;
    }

    /** {@return all other constraints; like the rule of a permutation, {@link #find} and {@link #repair} keep them} */
    public List<Condition> conditions() {
        return region.checks.stream().map(Region.Check::condition).toList();
    }

    /** {@return whether all points are at hand; true of rows, and of up to 65,536 points that are easy to find} */
    public boolean isListed() {
        return listed.length > 0;
    }

    /**
     * {@return every point, in lexicographic order of levels}
     *
     * @throws IllegalStateException if the space is not {@linkplain #isListed listed}
     */
    public List<Point> points() {
        if (!isListed()) {
            throw new IllegalStateException("This space is too large to list; ask isListed() first");
        }
        return points;
    }

    /**
     * {@return the point with the given levels, unless they are out of range or break a constraint or a group's rule}
     * The levels of variables that are inactive there make no difference.
     *
     * @param levels a level for each variable; the array is not kept
     */
    public Optional<Point> find(int... levels) {
        return region.contains(levels)
                ? Optional.of(at(isListed() && region.isBox() ? levels : levels.clone()))
                : Optional.empty();
    }

    /**
     * Finds a solution by the user's own values.
     *
     * @param values a word, Boolean or number for every active variable, or a list for its group; for rows, for enough
     *     columns to tell one row from the rest. Real values are rounded so that the constraints which they meet still hold
     * @return the point
     * @throws IllegalArgumentException with the cause, such as {@code it breaks the constraint s <= S}
     */
    public Point point(Map<String, ?> values) {
        GivenValues given = new GivenValues(structure, values, true);
        return isRows() ? Rows.only(points, given.cells()) : at(given.levelsIn(region));
    }

    /**
     * Makes a setting that a search may not be allowed to visit: its numbers may lie beyond their variables' bounds, and it
     * may break a constraint. The space does not {@linkplain #contains contain} such a point. It can be evaluated, and
     * one that lies within the bounds can be the baseline of a run.
     *
     * @param values as for {@link #point}
     * @return the point
     * @throws IllegalArgumentException if a value is missing, or lies between two levels
     */
    public Point anyPoint(Map<String, ?> values) {
        if (isRows()) {
            return point(values);
        }
        GivenValues given = new GivenValues(structure, values, false);
        int[] levels = given.levels(region);
        return Optional.of(levels)
                .filter(any -> given.beyond.isEmpty())
                .flatMap(within -> given.feasible(region, within))
                .map(this::at)
                .orElseGet(() -> new Point(this, levels, levels, -1, new Departure(Map.of(), given.beyond, true)));
    }

    /**
     * {@return the text of a constraint that a point breaks, if there is any}
     *
     * @param point one from {@link #anyPoint}
     */
    public Optional<String> brokenBy(Point point) {
        return contains(point) ? Optional.empty() : point.departure().broken(region, point);
    }

    /**
     * Gives the model inputs that are not decided. A model reads them from {@link Point#given}, or by name as it reads a
     * variable. Every requirement must hold under the usual values and in each case.
     *
     * @param given the usual value of each: a number, a flag or a word
     * @param cases by the name of each case, the values that it has instead
     * @return a space with the same solutions
     * @throws IllegalArgumentException if an input has a variable's name, or a case changes nothing or what is no input
     */
    public Space withInputs(Map<String, ?> given, Map<String, ? extends Map<String, ?>> cases) {
        for (String name : given.keySet()) {
            if (names().contains(name)
                    || Stream.of(columns).anyMatch(column -> column.name().equals(name))) {
                throw new IllegalArgumentException(name + " is a variable too");
            }
        }
        List<int[]> cells = points.stream()
                .map(point ->
                        IntStream.range(0, columns.length).map(point::cell).toArray())
                .toList();
        return new Space(structure, region, cells, known, GivenInputs.of(given, cases));
    }

    /** {@return the usual value of each given input, sorted by name: a {@link java.math.BigDecimal}, a flag or a word} */
    public Map<String, Object> given() {
        return inputs.usual();
    }

    /** {@return the inputs that each case changes, sorted by the name of the case} */
    public Map<String, Map<String, Object>> cases() {
        return inputs.cases();
    }

    GivenInputs inputs() {
        return inputs;
    }

    /**
     * {@return whether a point was made by this space, or by one that differs from it only through {@link #knowing}}
     *
     * @param point any point
     */
    public boolean contains(Point point) {
        return point.liesIn(region);
    }

    /**
     * Draws a point. The draw is uniform on each variable's scale, unless the space is both too large to list and tightly constrained.
     *
     * @param random the source of randomness
     * @return a feasible point
     * @throws IllegalStateException unless the space {@link #canSample}, as that of a search always can
     */
    public Point sample(RandomGenerator random) {
        if (isListed() && !region.logScaled && structure.conditional.isEmpty()) {
            return listed[random.nextInt(listed.length)];
        }
        if (!canSample()) {
            throw new IllegalStateException("No solution was found that satisfies the constraints; give a start");
        }
        return at(Sampler.sample(region, known, random));
    }

    /**
     * Draws points that fill the space more evenly than independent draws: a Latin hypercube on the variables' scales.
     * Each of its points that breaks a constraint gives way to a {@linkplain #sample draw}.
     *
     * @param count how many, at least 0
     * @param random the source of randomness
     * @return that many feasible points, which may repeat
     * @throws IllegalStateException as {@link #sample} does
     */
    public List<Point> spread(int count, RandomGenerator random) {
        if (count < 0) {
            throw new IllegalArgumentException("The count of points is " + count + ", but must be at least 0");
        }
        return Arrays.stream(Sampler.latinHypercube(region, count, random))
                .map(levels -> find(levels).orElseGet(() -> sample(random)))
                .toList();
    }

    /**
     * Finds a feasible point near some levels, by small random steps that are spread over the variables of the broken
     * constraints. Levels out of range are first moved to their nearest end, and feasible ones stay as they are.
     *
     * @param levels a level for each variable; the array is neither changed nor kept
     * @param kept the position of a variable that the steps leave alone, or −1
     * @param random the source of randomness
     * @return the point; empty if a few steps for each variable found none, as is likely under several equalities
     */
    public Optional<Point> repair(int[] levels, int kept, RandomGenerator random) {
        return Sampler.near(region, levels, kept, random).map(this::at);
    }

    /** {@return false if a bounded search found no feasible point, so that one must be given to {@link #knowing}} */
    public boolean canSample() {
        return known.length > 0;
    }

    /**
     * {@return the same space, able to sample by feasible moves from a given point if it could not sample before}
     *
     * @param point a point of this space
     */
    public Space knowing(Point point) {
        if (!contains(point)) {
            throw new IllegalArgumentException("The solution " + point + " belongs to another space");
        }
        return canSample() ? this : new Space(structure, region, List.of(), point.levels(), inputs);
    }

    Region region() {
        return region;
    }

    Variable column(int position) {
        return columns[position];
    }

    Structure structure() {
        return structure;
    }

    int positionOf(String name) {
        return structure.position(name);
    }

    /** The point at feasible levels. It may change the array, and a space that is not listed keeps it. */
    Point at(int[] levels) {
        if (!structure.conditional.isEmpty()) {
            Point draft = draft(levels.clone());
            Arrays.setAll(levels, i -> draft.isActive(i) ? levels[i] : structure.canonical(i));
        }
        if (!isListed()) {
            return draft(levels);
        }
        int low = 0;
        if (region.isBox()) {
            for (int variable = 0; variable < levels.length; variable++) {
                low = low * region.sizes[variable] + levels[variable];
            }
            return listed[low];
        }
        int high = listed.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (listed[middle].compareLevels(levels) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return listed[low];
    }

    private Point draft(int[] levels) {
        return new Point(this, levels, levels, -1);
    }

    /** A region without conditions, which therefore needs no drafts. */
    private static Region box(Structure structure) {
        return new Region(structure, List.of(), List.of(), levels -> {
            throw new IllegalStateException("No condition is there to read a draft");
        });
    }
}
