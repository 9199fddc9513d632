package org.plumbline.launcher.spark.executor;

import com.google.common.base.Stopwatch;
import com.google.common.collect.Queues;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import org.plumbline.api.problem.Problem;
import org.plumbline.api.problem.ProblemContext;
import org.plumbline.api.problem.SimulationException;
import org.plumbline.engine.Optimization;
import org.plumbline.launcher.config.plan.ProblemPlan;
import org.plumbline.launcher.runs.PendingRuns;
import org.plumbline.launcher.runs.Stop;
import org.plumbline.launcher.runs.Surroundings;
import org.plumbline.launcher.spark.protocol.Driver;
import org.plumbline.launcher.spark.protocol.DriverCall.Calls;
import org.plumbline.launcher.spark.protocol.DriverCall.Exchange;
import org.plumbline.launcher.spark.protocol.News.Retraction;
import org.plumbline.launcher.spark.protocol.RemoteCall;
import org.plumbline.launcher.spark.protocol.RemoteReply;
import org.plumbline.launcher.spark.protocol.Ticket;
import org.plumbline.launcher.spark.shipment.ExecutorSite;
import org.plumbline.results.journal.Notice;
import org.plumbline.results.journal.ObservationEntry.Address;

/**
 * Simulates in a task for the runs that the driver makes. It holds no more calls than it has threads, and hands each
 * reply in at once, in the message that asks for the next call. A problem stays open from its first call to the end.
 */
final class SingleCalls {
    private static final Duration LONGEST_SILENCE = Duration.ofSeconds(1);

    /** How long an interrupted simulator may take to give up. */
    private static final Duration GRACE = Duration.ofSeconds(5);

    /** A problem that is open here. Its optimization only simulates, so any algorithm will do. */
    private record Opened(ProblemContext context, Problem problem, Optimization optimization) {}

    private final Driver driver;
    private final Ticket ticket;
    private final Outbox outbox;
    private final PendingRuns batch;
    private final FileSender files;
    private final Map<Integer, Opened> problems = new ConcurrentHashMap<>();
    private final BlockingQueue<RemoteReply> replies = new LinkedBlockingQueue<>();

    SingleCalls(Driver driver, Ticket ticket, ExecutorSite site, int threads) {
        this.driver = driver;
        this.ticket = ticket;
        Stop stop = new Stop();
        outbox = new Outbox(site, ticket.attempt(), stop);
        batch = new PendingRuns(site.plan(), site.manifest(), site.terms(), List.of(), threads, outbox, stop);
        files = new FileSender(driver, ticket, batch);
    }

    /** Simulates until the driver says that it is over. */
    void serve() throws IOException {
        ExecutorService threads = Executors.newFixedThreadPool(
                batch.threads(),
                new ThreadFactoryBuilder()
                        .setDaemon(true)
                        .setNameFormat("plumbline-task-" + ticket.attempt() + "-%d")
                        .build());
        try (files) {
            try {
                exchangeUntilOver(threads);
            } finally {
                threads.shutdownNow();
                boolean unused = Uninterruptibles.awaitTerminationUninterruptibly(threads, GRACE);
                problems.values().forEach(SingleCalls::close);
            }
            // A simulator may have more to say as it closes.
            exchange(List.of(), 0);
            files.sendAllLogs();
        }
    }

    private void exchangeUntilOver(ExecutorService threads) throws IOException {
        Stopwatch sinceLogs = Stopwatch.createStarted();
        int free = batch.threads();
        int pauseMillis = 1;
        List<RemoteReply> done = List.of();
        for (Calls next = exchange(done, free); !next.over(); next = exchange(done, free)) {
            for (RemoteCall call : next.calls()) {
                threads.execute(() -> outbox.workerUse().call(() -> replies.add(simulate(call))));
            }
            free -= next.calls().size();
            // A reply often leads to the next call within a moment, so the pauses start short.
            pauseMillis = done.isEmpty() && next.calls().isEmpty() ? Math.min(2 * pauseMillis, next.pauseMillis()) : 1;
            if (sinceLogs.elapsed().compareTo(LONGEST_SILENCE) >= 0) {
                files.sendAllLogs();
                sinceLogs.reset().start();
            }
            done = awaitReplies(free == 0 ? LONGEST_SILENCE : Duration.ofMillis(pauseMillis));
            free += done.size();
        }
    }

    private List<RemoteReply> awaitReplies(Duration patience) {
        List<RemoteReply> done = new ArrayList<>();
        Queues.drainUninterruptibly(replies, done, 1, patience);
        replies.drainTo(done);
        return done;
    }

    private Calls exchange(List<RemoteReply> done, int wanted) throws IOException {
        outbox.throwAnyFailure();
        return driver.ask(new Exchange(ticket, outbox.drain(), done, wanted));
    }

    private RemoteReply simulate(RemoteCall call) {
        try {
            Opened opened = problems.computeIfAbsent(call.job().problem(), this::open);
            return RemoteReply.of(
                    call.id(),
                    opened.optimization()
                            .simulate(call.job().run(), call.in(opened.problem().space())));
        } catch (SimulationException e) {
            return RemoteReply.of(call.id(), e);
        } catch (RuntimeException | Error e) {
            return RemoteReply.of(call.id(), SimulationException.endingTheRun("the model threw " + e));
        }
    }

    private Opened open(int index) {
        ProblemPlan planned = batch.plan().problems().get(index);
        String label = planned.label().text();
        ProblemContext context = new Surroundings(
                batch.plan().folder(),
                outbox.layout().logs(label),
                batch.threads(),
                (key, text) -> outbox.keep(Notice.onProblem(label, key, text)),
                (solution, seed) ->
                        outbox.retract(new Retraction(label, List.copyOf(Address.valuesOf(solution)), seed)),
                Optional.empty());
        Problem problem;
        try {
            problem = planned.open(context);
        } catch (RuntimeException e) {
            throw SimulationException.endingTheRun("an executor cannot open the problem: " + e);
        }
        return new Opened(
                context,
                problem,
                Optimization.of(problem, batch.plan().algorithms().get(0).create())
                        .seed(batch.plan().seed()));
    }

    private static void close(Opened opened) {
        try {
            opened.problem().close();
        } catch (RuntimeException | LinkageError e) {
            opened.context().notice("close", "Closing the problem threw " + e);
        }
    }
}
