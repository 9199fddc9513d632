package org.plumbline.algorithms.adaptive.auto;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.algorithms.adaptive.answer.Proposal;
import org.plumbline.algorithms.adaptive.tuning.Tuning;
import org.plumbline.api.algorithm.Search;
import org.plumbline.api.space.Point;
import org.plumbline.api.surrogate.Surrogates;

/**
 * One run of {@code auto}. A list of alternatives is raced. Any other space is searched under models by a champion,
 * which fresh searches challenge when it has settled, and now and then in a long run, in case it is in the wrong valley.
 */
public final class AutoSearch {
    private final Search search;
    private final RunContext run;
    private final Horizon horizon;
    private final Scheduler scheduler;
    private final NoiseProbes probes;
    private final ChallengeSchedule challenges;
    private Contest champion;
    private boolean finished;

    public AutoSearch(Search search, Surrogates surrogates, Tuning tuning) {
        this.search = search;
        run = RunContext.of(search, surrogates, tuning);
        horizon = run.horizon();
        probes = new NoiseProbes(run);
        challenges = new ChallengeSchedule(run);
        HistorySample history = new HistorySample(run);
        champion = Race.suits(run) ? Race.ofAll(history.best(), run) : ModelSearch.first(history, run);
        scheduler = new Scheduler(run, () -> answer().best());
    }

    /** Searches until the run ends, its answer is good enough, or it has seen every solution of a model without noise. */
    public void run() {
        while (goesOn()) {
            play(champion, horizon.left());
            challenges.due(champion).ifPresent(this::challenge);
        }
    }

    /** Reads what is due, revises the answer, and submits one round of a contest. */
    private void play(Contest contest, long allowance) {
        scheduler.receiveDownTo(horizon.overlap());
        revise(contest);
        if (contest.equals(champion) && !champion.isGoodEnough()) {
            champion.yieldToVerdictIfDue();
        }
        if (scheduler.isEnding() || champion.isGoodEnough()) {
            finishPending();
        }
        if (champion.isGoodEnough() && !scheduler.isEnding()) {
            search.finishWithin();
            finished = true;
        }
        if (finished || !scheduler.beginIteration()) {
            return;
        }
        long left = Math.max(1, Math.min(allowance, horizon.left()));
        List<Order> probe = probes.next(contest, scheduler).stream().toList();
        List<Order> orders = contest.plan(Math.max(1, left - probe.size()), probe.size());
        scheduler.submit(contest, Stream.concat(probe.stream(), orders.stream()).toList());
        if (orders.isEmpty() && !scheduler.isOver()) {
            confirmOrFinish();
        }
    }

    private void revise(Contest contest) {
        contest.update();
        Proposal answer = answer();
        search.recommend(answer.best());
        if (run.isTradeOff() && champion.answer().isPresent()) {
            search.recommendFront(answer.settings());
        } else if (run.outputs().hasLimits() && !run.isTradeOff()) {
            search.shortlist(answer.settings());
        }
    }

    /** Without noise nothing is left to judge, and the best observation is the answer as soon as it is made. */
    private Proposal answer() {
        Point seen = run.evidence().best();
        if (run.evidence().noise().seemsAbsent()
                && !run.isTradeOff()
                && run.evidence().hasResult(seen)) {
            return Proposal.of(seen);
        }
        return champion.answer()
                .orElseGet(() -> Proposal.of(run.evidence().looksSound(search.start()) ? search.start() : seen));
    }

    private boolean goesOn() {
        return !scheduler.isOver() && !finished;
    }

    private void finishPending() {
        scheduler.receiveDownTo(0);
        revise(champion);
    }

    private void confirmOrFinish() {
        finishPending();
        if (!run.isNoisy() && run.evidence().noise().repeatsToBeSure() > 0) {
            scheduler.submit(champion, probes.confirmation());
        } else if (!run.isNoisy()) {
            finished = true;
            search.notice(
                    "no-noise",
                    (search.space().isListed()
                                    ? "All " + search.space().points().size() + " settings were simulated"
                                    : "No untried setting could be found")
                            + ", and every repeat gave the same result. The model seems to have no noise, so the search ended early.");
        }
    }

    /** The winner of a race between the two answers goes on as the champion. */
    private void challenge(ChallengeSchedule.Challenge challenge) {
        Contest challenger = ModelSearch.challenger(challenge.plannedFor(), run);
        playOut(challenger, challenge.allowance());
        Optional<Point> rival = challenger.answer().map(Proposal::best);
        Point holder = answer().best();
        if (rival.isEmpty() || rival.equals(champion.answer().map(Proposal::best))) {
            return;
        }
        if (run.isNoisy() && !rival.get().equals(holder)) {
            Race duel = new Race(List.of(holder, rival.get()), run);
            playOut(duel, challenge.duel());
            holder = duel.answer().map(Proposal::best).orElse(holder);
        }
        champion = holder.equals(rival.get()) ? challenger : champion;
    }

    /** Plays a contest until it settles or has had its allowance. While its last results are out, the champion goes on. */
    private void playOut(Contest contest, long allowance) {
        long end = horizon.used() + allowance;
        while (goesOn() && !contest.isSettled() && horizon.used() < end) {
            play(contest, end - horizon.used());
        }
        while (goesOn() && scheduler.isAwaiting(contest)) {
            play(champion, horizon.left());
        }
        contest.update();
    }
}
