package org.plumbline.engine.formulas;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.api.formula.Definitions;
import org.plumbline.api.formula.Formula;
import org.plumbline.api.formula.FormulaException;
import org.plumbline.api.formula.Scope;
import org.plumbline.api.problem.Objective;
import org.plumbline.api.problem.Requirement;
import org.plumbline.api.space.FormulaInputs;
import org.plumbline.api.space.Space;

/**
 * The formulas of an optimization as they were written. Only replies show which responses there are and which are lists,
 * so the formulas are bound to the names that have been seen. All runs share one instance.
 */
public final class StatedFormulas {
    /** Replies whose names keep changing would otherwise fill the memory. */
    private static final int MOST_KEPT = 64;

    private static final int LONGEST_LIST = 100_000;

    private static final Pattern WORST = Pattern.compile("(?<![\\p{L}\\p{N}_`])worst\\s*\\(");
    private static final Pattern FORMULA_LIKE = Pattern.compile("[(`\\[]| [-+*/] ");

    final Definitions definitions;
    final List<Objective> objectives;
    final List<Requirement> requirements;
    private final Map<String, OptionalDouble> missing;
    private final Map<String, String> origins;
    private final Space space;
    private final Map<Set<String>, BoundFormulas> kept = new ConcurrentHashMap<>();

    // Each observation asks for these two.
    private final boolean empty;
    private final Map<String, Boolean> responses = new ConcurrentHashMap<>();

    public StatedFormulas(
            Definitions definitions,
            Space space,
            List<Objective> objectives,
            List<Requirement> requirements,
            Map<String, OptionalDouble> missing,
            Map<String, String> origins) {
        this.origins = origins;
        this.definitions = definitions;
        this.space = space;
        this.objectives = objectives;
        this.requirements = requirements;
        this.missing = missing;
        empty = definitions.formulas().isEmpty()
                && missing.isEmpty()
                && subjects().allMatch(Objective.NAME::equals);
        requireWorstOutermost();
    }

    /** Whether nothing is asked but the model's own value, as it comes. */
    public boolean isEmpty() {
        return empty;
    }

    /** The formulas before any reply, which take each response for a single number. */
    public BoundFormulas early() {
        return bind(Set.of());
    }

    /** The responses that may be meant, each list by its bare name. */
    public List<String> responses() {
        return Stream.concat(subjects(), uses().values().stream().flatMap(List::stream))
                .filter(name -> !defines(name))
                .distinct()
                .toList();
    }

    /**
     * The responses of each named formula, and of each unnamed one in an objective or requirement. A text such as
     * {@code cost/day} is more likely the odd name of a response.
     */
    public Map<String, List<String>> uses() {
        Map<String, List<String>> uses = new LinkedHashMap<>();
        Stream.concat(subjects(), definitions.formulas().keySet().stream()).forEach(text -> {
            Formula formula = early().subject(text);
            if (defines(text)
                    || formula.inputs().length > 0
                    || FORMULA_LIKE.matcher(text).find()) {
                uses.put(text, BoundFormulas.responsesOf(formula).distinct().toList());
            }
        });
        return uses;
    }

    /** Whether an objective, or what a requirement limits, can only be a response. */
    public boolean isResponse(String subject) {
        Boolean known = responses.get(subject);
        return known != null
                ? known
                : responses.computeIfAbsent(
                        subject,
                        text -> early().subject(text).asResponse().equals(Optional.of(text)) && !defines(text));
    }

    /** Whether a response or formula is left out where it is missing, or rests on one that is. */
    public boolean maySkip(String name) {
        return !missing.isEmpty() && (skips(name) || early().restsOnSkipped(name));
    }

    /** The responses of an observation, with those that stand in. */
    public Map<String, Double> withStandIns(Map<String, Double> responses, Set<String> replied) {
        if (missing.isEmpty()) {
            return responses;
        }
        Map<String, Double> all = new TreeMap<>(responses);
        Stream.concat(replied.stream(), missing.keySet().stream())
                .filter(name -> !name.equals(Objective.NAME) && !replied.contains(name + "[0]"))
                .forEach(name -> all.computeIfAbsent(
                        name,
                        absent -> Double.isNaN(orStandIn(name, Double.NaN)) ? null : orStandIn(name, Double.NaN)));
        return all;
    }

    public boolean defines(String name) {
        return definitions.defines(name);
    }

    /** Whether an objective is {@code worst(e)}, by itself or through names. */
    public boolean isWorstOverCases(String objective) {
        String text = objective;
        for (int depth = 0; depth <= definitions.formulas().size(); depth++) {
            text = textOf(text).strip();
        }
        return WORST.matcher(text).lookingAt();
    }

    /**
     * Each case gives a formula its own value, so a worst over them cannot stand inside another.
     *
     * @throws IllegalArgumentException with the formula and the column
     */
    private void requireWorstOutermost() {
        Stream.concat(objectives.stream().map(Objective::name), definitions.formulas().keySet().stream())
                .forEach(name -> {
                    String text = textOf(name);
                    int column = Stream.concat(
                                    WORST.matcher(text)
                                            .results()
                                            .filter(call -> !encloses(text, call))
                                            .map(MatchResult::start),
                                    definitions.formulas().keySet().stream()
                                            .filter(other -> !text.strip().equals(other) && isWorstOverCases(other))
                                            .flatMap(other -> Pattern.compile("(?<![\\p{L}\\p{N}_])"
                                                            + Pattern.quote(other) + "(?![\\p{L}\\p{N}_(])")
                                                    .matcher(text)
                                                    .results()
                                                    .map(MatchResult::start)))
                            .findFirst()
                            .orElse(-1);
                    if (column >= 0) {
                        throw new IllegalArgumentException(origins.getOrDefault(name, "The formula " + name)
                                + " has a fault at column " + (column + 1) + " of \"" + text
                                + "\": worst must enclose the whole formula, as in worst(pay + 40 * overtime)");
                    }
                });
    }

    /** Whether a call's bracket is the first of a text, and closes at its end. */
    private static boolean encloses(String text, MatchResult call) {
        int depth = 1;
        int end = call.end();
        for (; end < text.length() && depth > 0; end++) {
            depth += text.charAt(end) == '(' ? 1 : text.charAt(end) == ')' ? -1 : 0;
        }
        return text.substring(0, call.start()).isBlank() && text.substring(end).isBlank();
    }

    /**
     * The formulas for some responses; any other is missing. Responses that no formula uses make no difference.
     *
     * @throws IllegalArgumentException if they do not fit those responses
     */
    public BoundFormulas bind(Set<String> names) {
        Set<String> replied = names.isEmpty() || isEmpty() ? Set.of() : mentioned(names);
        BoundFormulas bound = kept.get(replied);
        if (bound == null) {
            Set<String> listed = listed(replied);
            bound = new BoundFormulas(this, scope().withResponses(listed).withAnyResponse(), listed, false);
            if (kept.size() < MOST_KEPT) {
                kept.put(Set.copyOf(replied), bound);
            }
        }
        return bound;
    }

    /**
     * Checks that the formulas use no response but these, and those that may be missing.
     *
     * @throws IllegalArgumentException with the name and the column
     */
    public void requireOnly(Set<String> replied) {
        if (!bind(replied).isPlain()) {
            Set<String> listed = listed(replied);
            missing.keySet().stream()
                    .filter(name -> !listed.contains(name + "[0]"))
                    .toList()
                    .forEach(listed::add);
            var unused = new BoundFormulas(this, scope().withResponses(listed), listed, true);
        }
    }

    /** What the key {@code missing} says of a name, or of the list that it is an element of: a number, or none to skip. */
    private Optional<OptionalDouble> ifMissing(String name) {
        if (missing.isEmpty()) {
            return Optional.empty();
        }
        return Optional.ofNullable(missing.getOrDefault(name, missing.get(listOf(name))));
    }

    /** A response's value, or the number that stands in for it. */
    public double orStandIn(String name, double value) {
        return Double.isNaN(value) && !defines(name)
                ? ifMissing(name).orElse(OptionalDouble.empty()).orElse(value)
                : value;
    }

    /** Whether the key {@code missing} says what the absence of a response means. */
    public boolean isOptional(String name) {
        return ifMissing(name).isPresent();
    }

    /** The text of a named formula; any other text as it is. */
    public String textOf(String name) {
        return definitions.formulas().getOrDefault(name, name);
    }

    boolean skips(String name) {
        return ifMissing(name).filter(OptionalDouble::isEmpty).isPresent();
    }

    /** The text of each objective, and of what each requirement limits. */
    Stream<String> subjects() {
        return Stream.concat(
                objectives.stream().map(Objective::name), requirements.stream().map(Requirement::response));
    }

    IllegalArgumentException fault(String text, FormulaException cause) {
        String name = cause.formula().orElse(text);
        return new IllegalArgumentException(
                origins.getOrDefault(name, defines(name) ? "The formula " + name : "The experiment")
                        + " has a fault at column " + cause.column() + " of \""
                        + definitions.formulas().getOrDefault(name, name) + "\": " + cause.reason(),
                cause);
    }

    private Set<String> mentioned(Set<String> names) {
        Set<String> used = Stream.concat(subjects(), definitions.formulas().keySet().stream())
                .flatMap(text -> Stream.concat(Stream.of(text), BoundFormulas.responsesOf(early().subject(text))))
                .collect(Collectors.toSet());
        return names.stream()
                .filter(name -> used.contains(name)
                        || used.contains(name.replaceFirst("\\[.*", ""))
                        || used.contains(listOf(name)))
                .collect(Collectors.toSet());
    }

    private Scope scope() {
        Map<String, Double> standIns = new HashMap<>();
        missing.forEach((name, standIn) -> standIn.ifPresent(value -> standIns.put(name, value)));
        return FormulaInputs.scope(definitions, isEmpty() ? List.of() : space.columns())
                .withStandIns(standIns);
    }

    /** The names in order, with the elements of lists that were missing from every reply. */
    private static Set<String> listed(Set<String> replied) {
        Set<String> listed = new TreeSet<>(replied);
        listed.add(Objective.NAME);
        for (String name : replied) {
            String list = listOf(name);
            int place = list.equals(name) ? 0 : Integer.parseInt(name, list.length() + 1, name.length() - 1, 10);
            while (place > 0 && place < LONGEST_LIST && listed.add(list + "[" + (place - 1) + "]")) {
                place--;
            }
        }
        return listed;
    }

    private static String listOf(String name) {
        return name.endsWith("]") ? name.replaceFirst("(?<=.)\\[\\d{1,9}]$", "") : name;
    }
}
