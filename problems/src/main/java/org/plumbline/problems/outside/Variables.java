package org.plumbline.problems.outside;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.plumbline.api.formula.Definitions;
import org.plumbline.api.settings.Parameter;
import org.plumbline.api.settings.Setting;
import org.plumbline.api.space.Space;
import org.plumbline.api.space.SpaceBuilder;
import org.plumbline.api.space.Variable;

/**
 * The block of variables.
 *
 * @param declared its entries, in the order of the file
 */
record Variables(List<DeclaredVariable> declared) {
    static final Parameter<Variables> PARAMETER = Parameter.of(
                    "variables",
                    "The decisions, by name.",
                    "a block of { min, max, step = 1 }, { type = real, min, max } or { values = [...] }; numbers may have scale = log, and size makes a list; or { permutation = [...] } or { subset = [...], choose }; any may have when",
                    Variables::read)
            .writtenAs(Variables::plain)
            .withoutEffectOnObservations()
            .optional();

    private static final int MOST = 10_000;

    private static Variables read(Setting block) {
        int count = block.asBlock().size();
        if (count == 0 || count > MOST) {
            throw block.error("has " + count + " variables, but must have from 1 to the limit of 10,000");
        }
        List<DeclaredVariable> declared = new ArrayList<>();
        SettingFaults faults = new SettingFaults();
        int columns = 0;
        for (Map.Entry<String, Setting> entry : block.asBlock().entrySet()) {
            Optional<DeclaredVariable> read =
                    faults.attempt(() -> DeclaredVariable.read(entry.getKey(), entry.getValue()));
            read.ifPresent(declared::add);
            columns += read.map(variable -> variable.columns().size()).orElse(0);
            if (columns > MOST) {
                throw block.error("has more than the limit of 10,000 variables, where each element and item counts");
            }
        }
        Set<String> names = new HashSet<>(block.asBlock().keySet());
        for (DeclaredVariable entry : declared) {
            entry.columns().stream()
                    .filter(column -> entry.group().isPresent() && !names.add(column.name()))
                    .forEach(column -> faults.add(entry.given()
                            .source()
                            .error("has the element " + column.name() + ", which another variable is named too")));
        }
        faults.throwIfAny();
        return new Variables(declared);
    }

    /** The names of the columns. */
    List<String> names() {
        return declared.stream()
                .flatMap(entry -> entry.columns().stream())
                .map(Variable::name)
                .toList();
    }

    Map<String, Object> plain() {
        Map<String, Object> plain = new LinkedHashMap<>();
        declared.forEach(entry -> plain.put(entry.name(), entry.plain()));
        return plain;
    }

    /** The space has the variables in the order of their names, so that their order in the file changes no result. */
    Space space(List<Setting> texts, Setting source, Definitions definitions) {
        SpaceBuilder space = Space.builder().defining(definitions);
        declared.stream()
                .sorted(Comparator.comparing(DeclaredVariable::name))
                .forEach(entry -> entry.group().ifPresentOrElse(space::add, () -> space.add(entry.variable())));
        SettingFaults faults = new SettingFaults();
        for (DeclaredVariable entry : conditional()) {
            take(entry.given().source(DeclaredVariable.WHEN), text -> space.when(entry.name(), text), faults);
        }
        texts.forEach(text -> take(text, space::subjectTo, faults));
        faults.throwIfAny();
        try {
            return space.build();
        } catch (IllegalArgumentException e) {
            String cause = String.valueOf(e.getMessage());
            throw conditional().stream()
                    .filter(entry -> cause.startsWith("the conditions"))
                    .max(Comparator.comparing(entry -> cause.endsWith(" depends on " + entry.name())))
                    .map(entry -> entry.given().source(DeclaredVariable.WHEN).error("cannot be decided: " + cause))
                    .orElseGet(() -> source.error("cannot be met: " + cause));
        }
    }

    private List<DeclaredVariable> conditional() {
        return declared.stream()
                .filter(entry -> entry.given().find(DeclaredVariable.WHEN).isPresent())
                .toList();
    }

    private static void take(Setting text, Consumer<String> reader, SettingFaults faults) {
        try {
            reader.accept(text.asText());
        } catch (IllegalArgumentException e) {
            boolean response = String.valueOf(e.getMessage()).contains("a response is not known");
            faults.add(text.error("is \"" + text + "\", but " + e.getMessage()
                    + (response ? " (a limit on a response belongs under requirements)" : "")));
        }
    }
}
