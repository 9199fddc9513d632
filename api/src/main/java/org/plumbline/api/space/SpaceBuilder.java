package org.plumbline.api.space;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plumbline.api.formula.Definitions;
import org.plumbline.api.formula.Scope;

/** Gathers the parts of a {@link Space} that has groups or conditions. Variables and definitions come before any text. */
public final class SpaceBuilder {
    private final List<Variable> variables = new ArrayList<>();
    private final List<Group> groups = new ArrayList<>();
    private final Map<String, Condition> whens = new HashMap<>();
    private final List<WrittenConstraint> written = new ArrayList<>();
    private final List<Condition> conditions = new ArrayList<>();

    private Definitions definitions = Definitions.NONE;

    /** The variables are fixed once a text has been read over them. */
    private List<Variable> fixed = List.of();

    private @Nullable Scope scope;

    SpaceBuilder() {}

    /**
     * {@return this builder, with a further variable}
     *
     * @param variable one with a new name
     */
    public SpaceBuilder add(Variable variable) {
        requireOpen();
        variables.add(variable);
        return this;
    }

    /**
     * {@return this builder, with the variables of a further group}
     *
     * @param group one with a new name
     */
    public SpaceBuilder add(Group group) {
        requireOpen();
        groups.add(group);
        variables.addAll(group.variables());
        return this;
    }

    /**
     * {@return this builder, in which a variable or group is {@linkplain Point#isActive active} only while a
     * condition holds}
     *
     * @param name its name
     * @param condition one on other variables
     */
    public SpaceBuilder when(String name, Condition condition) {
        whens.put(name, condition);
        return this;
    }

    /**
     * {@return this builder, in which a variable or group is active only while a formula holds}
     *
     * @param name its name
     * @param condition such as {@code policy = threshold}
     * @throws IllegalArgumentException with the cause alone, if it cannot be read
     */
    public SpaceBuilder when(String name, String condition) {
        List<WrittenConstraint> all = WrittenConstraint.read(condition, scope(), fixed);
        if (all.size() > 1) {
            throw new IllegalArgumentException("it is a list of " + all.size() + " conditions, and must be one");
        }
        return when(name, all.get(0).asSwitch());
    }

    /**
     * {@return this builder, whose texts may use data and named formulas}
     *
     * @param definitions the data and formulas
     */
    public SpaceBuilder defining(Definitions definitions) {
        requireOpen();
        this.definitions = definitions;
        return this;
    }

    /**
     * {@return this builder, under a constraint in the language of formulas} An inactive variable adds nothing to a
     * linear sum of others, as in {@code a + b <= 10}. Any other constraint that needs its value does not apply.
     *
     * @param constraint such as {@code x * y <= 12}; on lists it holds for each element
     * @throws IllegalArgumentException with the cause alone, if it cannot be read
     */
    public SpaceBuilder subjectTo(String constraint) {
        written.addAll(WrittenConstraint.constraints(constraint, scope(), fixed));
        return this;
    }

    /**
     * {@return this builder, under a constraint of any form}
     *
     * @param condition what every solution meets
     */
    public SpaceBuilder subjectTo(Condition condition) {
        conditions.add(condition);
        return this;
    }

    /**
     * {@return the space}
     *
     * @throws IllegalArgumentException if names are repeated or unknown, there are no variables or over 10,000, the
     *     conditions of {@link #when} form a circle, or the constraints are shown to have no solution
     */
    public Space build() {
        return Space.of(new Structure(variables, groups, whens), List.of(), conditions, written);
    }

    private Scope scope() {
        if (scope == null) {
            fixed = List.copyOf(variables);
            scope = FormulaInputs.scope(definitions, fixed);
        }
        return scope;
    }

    private void requireOpen() {
        if (scope != null) {
            throw new IllegalStateException("Add all variables and definitions before a constraint or condition");
        }
    }
}
