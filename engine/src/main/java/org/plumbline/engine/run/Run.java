package org.plumbline.engine.run;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.api.problem.Objective;
import org.plumbline.api.space.Point;
import org.plumbline.engine.Ending;
import org.plumbline.engine.Estimate;
import org.plumbline.engine.Evaluation;
import org.plumbline.engine.Inheritance;
import org.plumbline.engine.Outcome;
import org.plumbline.engine.Progress;
import org.plumbline.engine.Purpose;
import org.plumbline.engine.RunFailedException;
import org.plumbline.engine.Supervision;
import org.plumbline.engine.adapter.PenalizedSearch;
import org.plumbline.engine.evaluation.Confirmer;
import org.plumbline.engine.evaluation.Evaluator;
import org.plumbline.engine.evaluation.Fronts;
import org.plumbline.engine.evaluation.Shortlist;
import org.plumbline.engine.observe.Pipeline;
import org.plumbline.engine.observe.ReplyWatch;
import org.plumbline.engine.observe.RunClock;
import org.plumbline.engine.observe.RunOver;
import org.plumbline.engine.observe.Targets;
import org.plumbline.engine.observe.VisitStatistics;
import org.plumbline.engine.random.Streams;

/** One run from its start to its outcome: the search, and then the evaluation. */
public final class Run {
    private static final int MOST_CHEAP_VISITS = 100_000;
    private static final int LEAST_TO_SHOW_NOISE = 10;

    /** What the evaluation found. */
    private record Answer(
            Point solution,
            Optional<Evaluation> evaluation,
            Optional<Evaluation> ofStart,
            List<Evaluation> front,
            List<Evaluation> candidates) {}

    private final RunSetup setup;
    private final RunOptions options;
    private final Targets targets;
    private final Point start;
    private final boolean inherits;
    private final RunClock clock;
    private final Pipeline pipeline;
    private final ReplyWatch watch;
    private final @Nullable VisitStatistics visits;
    private final RecommendationLog log;
    private final BudgetGate gate;
    private final RunSearch search;
    private final Evaluator evaluator;

    private Run(RunSetup setup, int run, Supervision supervision) {
        this.setup = setup;
        options = setup.options;
        targets = setup.targets;
        Streams streams = options.streams(run);
        start = options.start.orElseGet(() -> setup.space().sample(streams.start()));
        Point first = setup.isBaseline(start)
                ? setup.space()
                        .repair(start.levels(), -1, streams.start())
                        .orElseGet(() -> setup.space().sample(streams.start()))
                : start;
        Inheritance inheritance = supervision.inheritance();
        inherits = !inheritance.observations().isEmpty();
        clock = new RunClock(options.stages, supervision, this::unfinished);
        pipeline = new Pipeline(options.problem, streams, targets, clock, supervision);
        watch = new ReplyWatch(targets);
        VisitStatistics statistics = statistics(setup);
        visits = statistics;
        log = new RecommendationLog(setup, visits);
        gate = new BudgetGate(
                setup,
                inheritance.recommendation().orElse(first),
                inheritance.observations().size(),
                clock,
                log);
        search = new RunSearch(
                setup, new RunSearch.Parts(streams, clock, pipeline, watch, visits), gate, first, inheritance);
        evaluator = new Evaluator(pipeline, targets, watch::see, Optional.ofNullable(statistics));
    }

    public static Outcome of(RunSetup setup, int run, Supervision supervision) {
        return new Run(setup, run, supervision).complete();
    }

    private static @Nullable VisitStatistics statistics(RunSetup setup) {
        RunOptions options = setup.options;
        boolean needed = setup.stopNeedsMeans()
                || (!setup.truth.isKnown()
                        && options.checkpointEvaluation == 0
                        && !options.checkpoints.values().isEmpty());
        if (!needed && !options.keepsVisits && options.requirements.isEmpty()) {
            return null;
        }
        return new VisitStatistics(
                setup.space(), setup.targets, needed || setup.costly ? Long.MAX_VALUE : MOST_CHEAP_VISITS);
    }

    private Outcome complete() {
        try {
            search();
            if (gate.ending() != Ending.INTERRUPTED) {
                watch.requireResults();
                log.finish(gate.recommended(), gate.iterations(), gate.observations());
                return outcome(gate.ending(), evaluate(), Optional.empty());
            }
        } catch (RunOver abandoned) {
            return unfinished();
        } catch (RuntimeException | Error e) {
            // A cancelled simulator fails in its own way, which says nothing about the model.
            if (!clock.isCancelled()) {
                RunFailedException failure =
                        e instanceof RunFailedException known ? known : new RunFailedException("The run threw " + e, e);
                return outcome(Ending.FAILED, unevaluated(), Optional.of(failure));
            }
        }
        return unfinished();
    }

    private Outcome unfinished() {
        return outcome(Ending.INTERRUPTED, unevaluated(), Optional.empty());
    }

    private void search() {
        if (options.stop.improvement().isPresent()) {
            log.improveOn(setup.truth
                    .objective(start)
                    .orElseGet(() -> evaluator
                            .evaluate(List.of(start), Purpose.FINAL, setup.leastEvaluation())
                            .get(0)
                            .objective()
                            .map(Estimate::mean)
                            .orElse(Double.NaN)));
        }
        try {
            runAlgorithm();
            gate.finish();
            search.receivePending();
        } finally {
            pipeline.dropPending();
            clock.stopClock();
            gate.finish();
        }
        if (visits != null && visits.isFull() && options.keepsVisits) {
            search.notice("visited", "Only the first 100,000 solutions that the search simulated are listed.");
        }
    }

    private void runAlgorithm() {
        try {
            if (inherits) {
                // Where nothing is left of the budget, the earlier revision's recommendation stands.
                gate.admit(gate.recommended());
            }
            if (!setup.space().isListed() || setup.space().points().size() > 1) {
                clock.startClockAfterReplay(gate.observations());
                PenalizedSearch.run(options.algorithm, search, targets, search::compare);
            }
        } catch (RunOver expected) {
            // The gate knows why it ended.
        }
    }

    private Answer unevaluated() {
        List<Evaluation> front = targets.isTradeOff()
                ? search.claims().front().stream().map(evaluator::none).toList()
                : List.of();
        return new Answer(gate.recommended(), Optional.empty(), Optional.empty(), front, List.of());
    }

    private Answer evaluate() {
        if (setup.leastEvaluation() == 0) {
            return unevaluated();
        }
        Answer found = targets.isTradeOff() || targets.requirements().isEmpty() ? evaluateAsGiven() : confirm();
        Evaluation answer = found.evaluation().orElseThrow();
        watch.requireResults();
        if (setup.costly && isNoiseless(answer)) {
            search.claims()
                    .addToNotice(
                            "no-noise",
                            "The seed had no effect: " + answer.scenarios()
                                    + " fresh observations with different seeds were equal."
                                    + " If the model is meant to be random, the answer fits one scenario only; seed all of its randomness with the seed that it is sent.");
        }
        noteNoResult("no-result", "The recommendation", answer);
        found.ofStart().ifPresent(known -> noteNoResult("start", "The start", known));
        return found;
    }

    private Answer evaluateAsGiven() {
        List<Point> settings = targets.isTradeOff() ? search.claims().front() : List.of(gate.recommended());
        List<Evaluation> evaluated = evaluator.evaluateTogether(
                Stream.concat(settings.stream(), evaluatedStart().stream()).toList(), setup.leastEvaluation());
        List<Evaluation> front = targets.isTradeOff()
                ? Fronts.sift(evaluated.subList(0, settings.size()), targets.objectives())
                : List.of();
        return answer(
                targets.isTradeOff() ? Fronts.balanced(front, targets.objectives()) : evaluated.get(0),
                front,
                evaluated);
    }

    /** A given size of the evaluation is for one candidate, and a guarantee covers no bolder one. */
    private Answer confirm() {
        Point recommended = gate.recommended();
        boolean guaranteed = search.claims().reportedGuarantee().orElse(false);
        Shortlist list = options.finalEvaluation.isPresent() || visits == null
                ? Shortlist.of(recommended)
                : Shortlist.of(
                        recommended,
                        guaranteed ? List.of(recommended) : search.claims().shortlist(),
                        visits,
                        targets,
                        search.allowance());
        Confirmer.Result result = new Confirmer(
                        evaluator,
                        targets,
                        evaluatedStart().filter(point -> !setup.isBaseline(point)),
                        setup.leastEvaluation())
                .confirm(list, search.allowance());
        List<Evaluation> baseline = evaluator.evaluate(
                evaluatedStart().filter(setup::isBaseline).stream().toList(), Purpose.FINAL, setup.leastEvaluation());
        if (guaranteed && !result.answer().solution().equals(recommended)) {
            search.guarantee(false);
        }
        return answer(
                result.answer(),
                List.of(),
                Stream.concat(result.candidates().stream(), baseline.stream()).toList());
    }

    private Optional<Point> evaluatedStart() {
        return Optional.of(start).filter(any -> setup.evaluatesStart());
    }

    private Answer answer(Evaluation chosen, List<Evaluation> front, List<Evaluation> all) {
        Optional<Evaluation> ofStart = evaluatedStart()
                .flatMap(point ->
                        all.stream().filter(one -> one.solution().equals(point)).findFirst());
        Map<Point, Evaluation> candidates = new LinkedHashMap<>();
        Stream.concat(Stream.of(chosen), all.stream()).forEach(one -> candidates.putIfAbsent(one.solution(), one));
        return new Answer(chosen.solution(), Optional.of(chosen), ofStart, front, List.copyOf(candidates.values()));
    }

    /** Whether neither the fresh observations nor the search's own ever varied at one solution. */
    private boolean isNoiseless(Evaluation answer) {
        return answer.scenarios() - answer.failures() >= LEAST_TO_SHOW_NOISE
                && Stream.concat(
                                Stream.of(Objective.NAME, targets.first().name()), answer.responses().keySet().stream())
                        .allMatch(name ->
                                DoubleStream.of(answer.values(name)).distinct().count() == 1
                                        && (visits == null
                                                || visits.samples(name).stream()
                                                        .noneMatch(sample -> sample.variance() > 0)));
    }

    private void noteNoResult(String key, String subject, Evaluation evaluation) {
        if (evaluation.failures() > 0) {
            search.notice(
                    key,
                    subject + " had no result in " + evaluation.failures() + " of its " + evaluation.scenarios()
                            + " fresh observations"
                            + (evaluation.objective().isPresent()
                                    ? "; its means are over the others."
                                    : ", so it has no estimate."));
        }
    }

    private Outcome outcome(Ending ending, Answer answer, Optional<RunFailedException> failure) {
        boolean truthful = ending != Ending.FAILED;
        boolean complete = truthful && ending != Ending.INTERRUPTED;
        List<Progress> progress = truthful ? progress(complete) : List.of();
        Map<String, String> notices = new LinkedHashMap<>(search.claims().notices());
        watch.notices().forEach(notices::putIfAbsent);
        Optional<VisitStatistics> kept = Optional.ofNullable(visits).filter(any -> options.keepsVisits);
        return new RunOutcome(
                answer.solution,
                start,
                ending,
                gate.iterations(),
                gate.observations(),
                evaluator.observations(),
                gate.settled(),
                clock.searchTime(),
                answer.evaluation,
                answer.ofStart,
                answer.ofStart.flatMap(
                        before -> Evaluator.beside(before, answer.evaluation.orElseThrow(), targets.first())),
                answer.ofStart.flatMap(
                        before -> Evaluator.improvement(before, answer.evaluation.orElseThrow(), targets.first())),
                answer.front,
                answer.candidates,
                watch.failures(),
                truthful ? setup.truth.objective(answer.solution) : OptionalDouble.empty(),
                truthful ? setup.truth.objective(start) : OptionalDouble.empty(),
                truthful ? setup.truth.gap(answer.solution) : OptionalDouble.empty(),
                search.claims().reportedGuarantee(),
                progress,
                kept.map(VisitStatistics::visits).orElse(List.of()),
                kept,
                Collections.unmodifiableMap(notices),
                failure);
    }

    /** Replaces the search's own mean at each checkpoint with the best figure that can be had. */
    private List<Progress> progress(boolean mayEvaluate) {
        if (setup.truth.isKnown()) {
            return log.passed().stream()
                    .map(at -> valued(
                            at,
                            setup.truth.allows(at.solution())
                                    ? setup.truth.objective(at.solution())
                                    : OptionalDouble.empty(),
                            Progress.Source.TRUE))
                    .toList();
        }
        if (!mayEvaluate || options.checkpointEvaluation == 0) {
            return List.copyOf(log.passed());
        }
        List<Point> solutions = log.passed().stream().map(Progress::solution).toList();
        List<Evaluation> evaluated = evaluator.evaluate(solutions, Purpose.CHECKPOINT, options.checkpointEvaluation);
        return IntStream.range(0, solutions.size())
                .mapToObj(i -> valued(
                        log.passed().get(i),
                        Evaluator.objectiveWithin(evaluated.get(i), targets),
                        Progress.Source.EVALUATED))
                .toList();
    }

    private Progress valued(Progress at, OptionalDouble objective, Progress.Source source) {
        return new Progress(
                at.checkpoint(),
                at.iterations(),
                at.observations(),
                at.solution(),
                objective,
                source,
                setup.truth.gap(at.solution()));
    }
}
