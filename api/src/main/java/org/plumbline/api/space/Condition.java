package org.plumbline.api.space;

import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * A statement about a solution that needs no simulation. A space takes one as a {@linkplain SpaceBuilder#subjectTo(
 * Condition) constraint} of any form, or to say {@linkplain SpaceBuilder#when when} a variable exists. It is immutable.
 *
 * <p>Its function is called from several threads, and must always give the same answer. It is shown drafts: points that
 * need not be feasible, and must not be kept. It may read only the values of the variables that it names. One that is
 * {@linkplain Point#isActive inactive} has the number NaN and an empty text.
 */
public final class Condition {
    private final String text;
    private final List<String> names;
    private final ToDoubleFunction<Point> shortfall;

    private Condition(String text, Collection<String> names, ToDoubleFunction<Point> shortfall) {
        this.text = text;
        this.names = List.copyOf(names);
        this.shortfall = shortfall;
    }

    /**
     * {@return a condition that is true or false} Where few solutions meet it, a {@linkplain SpaceBuilder#subjectTo(String)
     * formula} is easier to search.
     *
     * @param text what messages call it
     * @param names the variables and groups that it reads
     * @param holds whether a point meets it
     */
    public static Condition of(String text, Collection<String> names, Predicate<Point> holds) {
        return new Condition(text, names, point -> holds.test(point) ? 0 : 1);
    }

    /**
     * One that says how far a point is from meeting it: at most 0 where it holds. NaN is unknown, which breaks a constraint
     * unless one of the variables that it reads is inactive.
     */
    static Condition graded(String text, Collection<String> names, ToDoubleFunction<Point> shortfall) {
        return new Condition(text, names, shortfall);
    }

    /** {@return the variables and groups that it reads} */
    public List<String> names() {
        return names;
    }

    /** {@return the condition as it was written} */
    @Override
    public String toString() {
        return text;
    }

    double shortfall(Point point) {
        return shortfall.applyAsDouble(point);
    }
}
