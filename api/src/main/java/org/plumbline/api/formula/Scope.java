package org.plumbline.api.formula;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.api.formula.Value.Shape;
import org.plumbline.api.settings.Spelling;

/**
 * The names that formulas may use: definitions, inputs and responses. It is safe for any thread.
 *
 * <p>Inputs or responses named {@code staff[0]}, {@code staff[1]} and so on are also the list {@code staff}, and
 * {@code open[north]}, {@code open[south]} the list {@code open}. A name means a definition before an input, and an input
 * before a response.
 */
public final class Scope {
    private static final Pattern ELEMENT = Pattern.compile("([^\\[]+)\\[(.+)]");

    /**
     * A value that is known before any simulation, such as a variable.
     *
     * @param name its name
     * @param words empty if it is a number; else its value is given to a formula as a position among these
     * @param keepsPlace whether it keeps its place in its list even if its index is a number, as an item of a subset does
     */
    public record Input(String name, List<String> words, boolean keepsPlace) {}

    /**
     * @param open whether any other name is a response too
     * @param standIns the number that a named formula has where it would be missing
     */
    private record Responses(List<String> listed, boolean open, Map<String, Double> standIns) {}

    private final Definitions definitions;
    private final List<Input> inputs;
    private final Responses responses;
    private final Terms terms = new Terms();
    private final Map<String, Value> values = new LinkedHashMap<>();
    private final Set<String> inProgress = new LinkedHashSet<>();
    private final List<String> oddNames;

    private Scope(Definitions definitions, List<Input> inputs, Responses responses) {
        this.definitions = definitions;
        this.inputs = List.copyOf(inputs);
        this.responses = responses;
        Map<String, Value> observed = new LinkedHashMap<>();
        responses.listed.forEach(name -> observed.put(name, Value.of(terms.of(new Term.Response(name)))));
        Map<String, Value> known = new LinkedHashMap<>();
        for (int position = 0; position < inputs.size(); position++) {
            Input input = inputs.get(position);
            List<List<String>> words = input.words().isEmpty() ? List.of() : List.of(input.words());
            List<Term> term = List.of(terms.of(new Term.Input(position)));
            known.put(input.name(), new Value(Shape.NUMBER, term, List.of(), words));
        }
        addWithLists(observed, Set.of());
        addWithLists(
                known,
                inputs.stream().filter(Input::keepsPlace).map(Input::name).collect(Collectors.toSet()));
        definitions.numbers().forEach((name, number) -> values.put(name, Value.of(terms.constant(number))));
        definitions
                .lists()
                .forEach((name, list) -> values.put(
                        name,
                        new Value(Shape.LIST, list.stream().map(terms::constant).toList())));
        definitions.formulas().keySet().forEach(values::remove);
        // A response's odd name needs back quotes, so that a formula reads the same before and after the first reply.
        oddNames = names().stream()
                .filter(name -> definitions.defines(name) || !observed.containsKey(name) || known.containsKey(name))
                .filter(name -> !name.isEmpty() && !FormulaParser.isPlain(name) && !isElement(name))
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
    }

    /**
     * {@return a scope without responses, whose formulas are all known}
     *
     * @param definitions the data and the named formulas
     * @param inputs in the order of their positions
     */
    public static Scope of(Definitions definitions, List<Input> inputs) {
        return new Scope(definitions, inputs, new Responses(List.of(), false, Map.of()));
    }

    /**
     * {@return this scope before all responses are known: any other name is a response, of any length} It finds every fault that
     * can be found so early. Its formulas take each response for a single number.
     */
    public Scope withAnyResponse() {
        return new Scope(definitions, inputs, new Responses(responses.listed, true, responses.standIns));
    }

    /**
     * {@return this scope with the responses that a model gives}
     *
     * @param names such as {@code wait} and {@code lost[0]}
     */
    public Scope withResponses(Collection<String> names) {
        return new Scope(definitions, inputs, new Responses(List.copyOf(names), false, responses.standIns));
    }

    /**
     * {@return this scope with numbers in the place of missing values}
     *
     * @param standIns by the name of a formula
     */
    public Scope withStandIns(Map<String, Double> standIns) {
        return new Scope(definitions, inputs, new Responses(responses.listed, responses.open, Map.copyOf(standIns)));
    }

    /**
     * Reads a formula.
     *
     * @param text at most 100,000 characters, nested at most 50 deep
     * @return the formula
     * @throws FormulaException if it is at fault, or a named formula that it uses is
     */
    public synchronized Formula read(String text) {
        return formula(new Expansion(this, text, parse(text), 0, new int[1]).numbers());
    }

    /**
     * {@return what a name stands for, whatever characters it has}
     *
     * @param name without back quotes
     * @throws FormulaException if it is unknown, or names a formula that is at fault
     */
    public synchronized Formula named(String name) {
        Syntax alone = new Syntax(Syntax.Kind.NAME, name, List.of(), List.of(), 0, name.length());
        return formula(new Expansion(this, name, alone, 0, new int[1]).numbers());
    }

    /**
     * {@return one response, even where an input or a definition has its name}
     *
     * @param name as the model records it
     */
    public Formula response(String name) {
        return Formula.of(terms.of(new Term.Response(name)), terms);
    }

    private Formula formula(Value value) {
        return new Formula(terms, value.terms(), value.shape() == Shape.LIST);
    }

    Terms terms() {
        return terms;
    }

    private Syntax parse(String text) {
        try {
            return FormulaParser.parse(text, oddNames);
        } catch (FormulaException e) {
            throw e.inSyntax();
        }
    }

    boolean has(String name) {
        return values.containsKey(name) || definitions.defines(name);
    }

    /** What a name stands for, or null. A formula is written out on its first use, as part of its user's work. */
    @Nullable
    Value find(String name, Syntax use, int depth, int[] work) {
        String text = definitions.formulas().get(name);
        if (text == null || values.containsKey(name)) {
            return values.get(name);
        }
        if (!inProgress.add(name)) {
            List<String> circle =
                    inProgress.stream().dropWhile(other -> !other.equals(name)).toList();
            throw use.fault("the formulas form a circle: " + String.join(" uses ", circle) + " uses " + name);
        }
        try {
            Value value = new Expansion(this, text, parse(text), depth, work).value();
            if (responses.standIns.containsKey(name) && value.words().isEmpty()) {
                Term standIn = terms.constant(responses.standIns.get(name));
                value = new Value(
                        value.shape(),
                        value.terms().stream()
                                .map(term -> terms.apply(Operator.OR_ELSE, term, standIn))
                                .toList());
            }
            values.put(name, value);
            return value;
        } catch (FormulaException e) {
            throw e.within(name);
        } finally {
            inProgress.remove(name);
        }
    }

    /** What a name that {@link #find} does not know stands for. */
    Value unlisted(String name, Syntax use) {
        if (responses.open) {
            return new Value(Shape.OPEN, List.of(terms.of(new Term.Response(name))));
        }
        String what = responses.listed.isEmpty()
                ? " is no variable, data or formula, and a response is not known before the simulation; "
                : " is no response, variable, data or formula; ";
        List<String> names = names().stream().filter(known -> !isElement(known)).toList();
        throw use.fault(name + what + Spelling.advice(name, names));
    }

    private Set<String> names() {
        Set<String> names = new LinkedHashSet<>(values.keySet());
        names.addAll(definitions.formulas().keySet());
        return names;
    }

    private boolean isElement(String name) {
        Matcher element = ELEMENT.matcher(name);
        return element.matches()
                && values.containsKey(element.group(1))
                && values.get(element.group(1)).shape() == Shape.LIST;
    }

    private void addWithLists(Map<String, Value> singles, Set<String> keepingPlace) {
        Map<String, Map<String, Value>> lists = new LinkedHashMap<>();
        singles.forEach((name, value) -> {
            Matcher element = ELEMENT.matcher(name);
            if (element.matches()) {
                lists.computeIfAbsent(element.group(1), list -> new LinkedHashMap<>())
                        .put(element.group(2), value);
            }
        });
        lists.forEach((name, elements) -> values.put(name, list(elements, keepingPlace.contains(name + "[0]"))));
        values.putAll(singles);
    }

    /** Elements that are numbered from 0 without a gap take that order, and others keep their own. */
    private static Value list(Map<String, Value> elements, boolean keepsOrder) {
        List<String> counted =
                IntStream.range(0, elements.size()).mapToObj(Integer::toString).toList();
        boolean isCounted = keepsOrder
                ? List.copyOf(elements.keySet()).equals(counted)
                : elements.keySet().containsAll(counted);
        List<String> keys = isCounted ? counted : List.copyOf(elements.keySet());
        List<Term> terms = new ArrayList<>();
        List<List<String>> words = new ArrayList<>();
        for (String key : keys) {
            Value element = Objects.requireNonNull(elements.get(key));
            terms.addAll(element.terms());
            words.add(element.words().isEmpty() ? List.of() : element.words().get(0));
        }
        boolean numeric = words.stream().allMatch(List::isEmpty);
        return new Value(Shape.LIST, terms, isCounted ? List.of() : keys, numeric ? List.of() : words);
    }
}
