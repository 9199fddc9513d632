package org.plumbline.launcher.explain;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.api.formula.Definitions;
import org.plumbline.api.formula.Formula;
import org.plumbline.api.formula.Scope;
import org.plumbline.api.problem.Objective;
import org.plumbline.api.problem.Problem;
import org.plumbline.api.space.Point;
import org.plumbline.api.space.Space;
import org.plumbline.decision.Decision;
import org.plumbline.decision.read.CsvCursor;
import org.plumbline.engine.formulas.BoundFormulas;
import org.plumbline.launcher.config.ValidationContext;
import org.plumbline.launcher.config.plan.Plan;
import org.plumbline.launcher.config.plan.ProblemPlan;
import org.plumbline.report.Report;
import org.plumbline.report.explanation.Explanation;
import org.plumbline.report.explanation.ExplanationFiles;
import org.plumbline.results.tables.ColumnNames;

/** Explains the decisions of a results folder from its tables, and stores that for the report. It simulates nothing. */
public final class Explainer {
    /** As many as a report shows in full. */
    private static final int MOST_UNASKED = 24;

    private final Path folder;
    private final ProblemPlan planned;
    private final Decision decision;
    private final Space space;
    private final Map<List<String>, Optional<Point>> points = new HashMap<>();

    /** The replies under each of the other cases, by the inputs that differ. */
    private final Map<Map<String, String>, Replies> cases = new LinkedHashMap<>();

    private Explainer(Path folder, ProblemPlan planned, Decision decision, Space space) {
        this.folder = folder;
        this.planned = planned;
        this.decision = decision;
        this.space = space;
    }

    /** Explains every problem on which a run has ended. */
    public static List<Explanation> explain(Plan plan, Path folder) throws IOException {
        return explain(plan, folder, planned -> true);
    }

    /** Explains the costly problems, and those that were explained before, after a command that may have changed them. */
    public static void renew(Plan plan, Path folder) throws IOException {
        Set<String> before = ExplanationFiles.read(folder).keySet().stream()
                .map(Explanation.Basis::problem)
                .collect(Collectors.toSet());
        plan.problems().stream()
                .limit(MOST_UNASKED)
                .filter(planned -> planned.traits().costly())
                .forEach(planned -> before.add(planned.label().text()));
        if (!before.isEmpty()) {
            explain(plan, folder, planned -> before.contains(planned.label().text()));
        }
    }

    private static List<Explanation> explain(Plan plan, Path folder, Predicate<ProblemPlan> wanted) throws IOException {
        Map<String, Decision> decisions = Report.decisions(folder);
        List<Explanation> explanations = new ArrayList<>();
        for (ProblemPlan planned : plan.problems()) {
            Decision decision = decisions.get(planned.label().text());
            if (decision != null && decision.finished() && wanted.test(planned)) {
                try (ValidationContext context = ValidationContext.in(plan.folder(), false);
                        Problem problem = planned.open(context)) {
                    new Explainer(folder, planned, decision, problem.space())
                            .explanation()
                            .ifPresent(explanations::add);
                }
            }
        }
        if (!explanations.isEmpty() || Files.exists(folder.resolve(ExplanationFiles.EFFECTS))) {
            ExplanationFiles.write(folder, explanations);
        }
        return explanations;
    }

    private Optional<Explanation> explanation() throws IOException {
        Optional<Point> chosen = point(decision.chosen().setting());
        if (chosen.isEmpty()) {
            return Optional.empty();
        }
        Point answer = chosen.get();
        Optional<Point> start = point(decision.startSetting()).filter(other -> !other.equals(answer));
        Simulated simulated = planned.traits().costly()
                ? replies(Stream.concat(Stream.of(answer), start.stream()).collect(Collectors.toSet()))
                : means();
        Definitions own = planned.traits().definitions();
        Definitions definitions = own.and(planned.aims().definitions());
        Set<String> replied = simulated.responses.stream()
                .filter(name -> !definitions.defines(name.replaceFirst("\\[\\d+]$", "")))
                .collect(Collectors.toSet());
        BoundFormulas formulas =
                planned.aims().formulas(own, space, planned.origins()).bind(replied);
        return Optional.of(new Explanation(
                Explanation.Basis.of(decision),
                new Explanation.Risk(outcomes(chosen, simulated, formulas), outcomes(start, simulated, formulas)),
                WhatMatters.of(
                        decision, answer, simulated, List.copyOf(cases.values()), formulas, others(replied, formulas)),
                Calibrations.of(
                        formulas.subject(decision.criteria().first().name()),
                        decision.criteria().goal().orient(1),
                        answer,
                        definitions.lists())));
    }

    /** The formulas and responses that are single numbers. The model's own value may only repeat one of those. */
    private static Map<String, Formula> others(Set<String> replied, BoundFormulas formulas) {
        Map<String, Formula> others = new LinkedHashMap<>(formulas.named());
        Scope scope = Scope.of(Definitions.NONE, List.of()).withAnyResponse();
        replied.stream().sorted().forEach(name -> others.put(name, scope.response(name)));
        others.keySet().removeIf(name -> name.endsWith("]") || name.equals(Objective.NAME));
        return others;
    }

    private Explanation.Outcomes outcomes(Optional<Point> setting, Simulated simulated, BoundFormulas formulas) {
        return setting.flatMap(simulated::fresh)
                .map(site -> SingleOutcomes.of(site, decision.criteria(), formulas))
                .orElse(Explanation.Outcomes.NONE);
    }

    private Replies replies(Set<Point> watched) throws IOException {
        Replies replies = new Replies(watched);
        stream(ColumnNames.OBSERVATIONS_FILE, row -> !replies.isFull() || isFresh(row), (setting, row) -> {
            Map<String, String> inputs = row.otherInputs(decision.problem());
            String purpose = row.text(ColumnNames.PURPOSE);
            // A comparison may be under any inputs, but a run's are those of a case.
            if (row.text(ColumnNames.ERROR).isEmpty() && (inputs.isEmpty() || !purpose.equals("comparison"))) {
                Map<String, Double> reply = row.numbers(ColumnNames.RESPONSE_PREFIX);
                reply.put(Objective.NAME, row.number(ColumnNames.OBJECTIVE));
                Replies own = inputs.isEmpty() ? replies : cases.computeIfAbsent(inputs, first -> new Replies(watched));
                own.add(setting, row.count(ColumnNames.SEED), isFresh(row), reply);
            }
        });
        return replies;
    }

    private SearchMeans means() throws IOException {
        SearchMeans means = new SearchMeans(decision.chosen());
        stream(ColumnNames.VISITED_FILE, row -> true, (setting, row) -> {
            Map<String, Double> mean = row.numbers(ColumnNames.RESPONSE_PREFIX);
            mean.put(decision.criteria().first().name(), row.number(ColumnNames.MEAN));
            means.add(setting, row.count(ColumnNames.OBSERVATIONS), mean);
        });
        return means;
    }

    private static boolean isFresh(CsvCursor row) {
        return List.of("final", "comparison").contains(row.text(ColumnNames.PURPOSE));
    }

    private void stream(String table, Predicate<CsvCursor> wanted, BiConsumer<Point, CsvCursor> reader)
            throws IOException {
        if (Files.isRegularFile(folder.resolve(table))) {
            CsvCursor.stream(folder.resolve(table), List.of(ColumnNames.PROBLEM), row -> {
                if (row.text(ColumnNames.PROBLEM).equals(decision.problem().label()) && wanted.test(row)) {
                    point(row.setting(ColumnNames.SOLUTION_PREFIX, decision.problem()))
                            .ifPresent(setting -> reader.accept(setting, row));
                }
            });
        }
    }

    /** A comparison may hold settings that lie outside the space. */
    private Optional<Point> point(List<String> setting) {
        return points.computeIfAbsent(setting, absent -> {
            Map<String, String> values = new HashMap<>();
            for (int i = 0; i < setting.size(); i++) {
                values.put(decision.problem().variables().get(i).name(), setting.get(i));
            }
            try {
                return setting.isEmpty() ? Optional.empty() : Optional.of(space.point(values));
            } catch (IllegalArgumentException outside) {
                return Optional.empty();
            }
        });
    }
}
