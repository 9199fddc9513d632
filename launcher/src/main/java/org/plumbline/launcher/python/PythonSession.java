package org.plumbline.launcher.python;

import com.google.common.util.concurrent.Uninterruptibles;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.plumbline.engine.Execution;
import org.plumbline.engine.RunFailedException;
import org.plumbline.engine.Workers;
import org.plumbline.launcher.compare.CompareRequest;
import org.plumbline.launcher.compare.GivenSetting;
import org.plumbline.launcher.compare.SettingComparison;
import org.plumbline.launcher.config.plan.Plan;
import org.plumbline.launcher.config.plan.ProblemPlan;
import org.plumbline.launcher.explain.Explainer;
import org.plumbline.launcher.manual.ManualComparison;
import org.plumbline.launcher.manual.ManualExperiment;
import org.plumbline.launcher.manual.ManualProblems;
import org.plumbline.launcher.manual.OpenRequests;
import org.plumbline.launcher.manual.Question;
import org.plumbline.launcher.manual.RequestTable;
import org.plumbline.launcher.runs.Experiment;
import org.plumbline.launcher.runs.LocalBackend;
import org.plumbline.launcher.runs.Manifests;
import org.plumbline.launcher.runs.ModelCheck;
import org.plumbline.launcher.runs.Stop;
import org.plumbline.results.files.AtomicFile;
import org.plumbline.results.journal.Notice;
import org.plumbline.results.manifest.Layout;
import org.plumbline.results.resume.Destination;
import org.plumbline.results.resume.ResultsFolder;
import org.plumbline.results.resume.WantedExperiment;
import org.plumbline.text.BadInputException;

/** Does Python's tasks on one experiment, one after another. The folder is locked only during a task. */
public final class PythonSession {
    private final PythonPipe pipe;
    private final Plan plan;
    private final Path folder;
    private final List<Path> earlier;
    private final boolean keep;
    private final Stop stop;
    private final PythonCalls calls;
    private final BlockingQueue<Optional<JsonObject>> tasks = new LinkedBlockingQueue<>();

    /** The earlier folders, from the latest, are those of other calls whose function may be the same. */
    public PythonSession(PythonPipe pipe, Plan plan, Path folder, List<Path> earlier, boolean keep, Stop stop) {
        this.earlier = earlier;
        this.pipe = pipe;
        this.plan = plan;
        this.folder = folder;
        this.keep = keep;
        this.stop = stop;
        calls = new PythonCalls(pipe);
    }

    /** Returns after the stop is requested, which Python does by a line or by going away. */
    public void serve() throws IOException {
        stop.then(() -> {
            calls.abandonAll();
            tasks.add(Optional.empty());
        });
        Thread listener = new Thread(this::listen, "plumbline-python");
        listener.setDaemon(true);
        listener.start();
        for (Optional<JsonObject> task = nextTask(); task.isPresent(); task = nextTask()) {
            try {
                pipe.send("done", perform(task.get()));
            } catch (BadInputException e) {
                pipe.refuse(String.valueOf(e.getMessage()));
            }
        }
    }

    private Optional<JsonObject> nextTask() {
        return Uninterruptibles.takeUninterruptibly(tasks);
    }

    private void listen() {
        try {
            for (Optional<JsonObject> message = pipe.receive(); message.isPresent(); message = pipe.receive()) {
                if (message.get().has("task")) {
                    tasks.add(message);
                } else {
                    calls.reply(message.get());
                }
            }
        } finally {
            stop.request();
        }
    }

    private JsonElement perform(JsonObject task) throws IOException {
        String name = task.get("task").getAsString();
        return switch (name) {
            case "run" -> run(task);
            case "compare" -> compare(task);
            case "ask" -> ask(task.get("count").getAsInt());
            case "tell" -> tell(Path.of(task.get("file").getAsString()));
            case "report" -> report("study");
            default -> throw new BadInputException(name + " is not a task");
        };
    }

    private JsonElement run(JsonObject task) throws IOException {
        int workers = task.get("workers").getAsInt();
        try (ResultsFolder results = open(task);
                Workers threads = Workers.of(workers)) {
            LocalBackend backend = new LocalBackend(
                    job -> execution(plan.problems().get(job.problem())).orElse(threads));
            recall("result");
            new Experiment(backend).run(plan, results, workers, new PythonProgress(pipe), stop);
            explain();
            return report("result");
        } catch (RunFailedException e) {
            return faults(List.of(String.valueOf(e.getMessage())));
        }
    }

    /** The calls go to Python's function, or through ask and tell if it has none. */
    private JsonElement compare(JsonObject task) throws IOException {
        CompareRequest request = comparison(task);
        try (ResultsFolder results = open(task)) {
            SettingComparison comparison = new SettingComparison(
                    plan, results, task.get("workers").getAsInt(), new PythonProgress(pipe), stop);
            boolean finished;
            if (task.has("manual")) {
                ManualComparison manual = new ManualComparison(results);
                finished = comparison.run(request, manual::execution);
                manual.handOut();
            } else {
                finished = comparison.run(request, this::execution);
            }
            explain();
            JsonObject done = report(task.has("manual") ? "study" : "result");
            done.addProperty("unfinished", !finished);
            return done;
        } catch (RunFailedException e) {
            return faults(List.of(String.valueOf(e.getMessage())));
        }
    }

    private void explain() throws IOException {
        if (!stop.isRequested()) {
            Explainer.renew(plan, folder);
        }
    }

    private JsonObject report(String caller) throws IOException {
        recall(caller);
        return PythonReport.of(folder);
    }

    /** The folder recalls who launched it, so that its advice is in that caller's terms. */
    private void recall(String caller) throws IOException {
        AtomicFile.write(new Layout(folder).launch(), "[\"--python\",\"" + caller + "\"]");
    }

    private static CompareRequest comparison(JsonObject task) {
        List<GivenSetting> settings = new ArrayList<>();
        for (JsonElement setting : task.getAsJsonArray("settings")) {
            Map<String, String> values = new LinkedHashMap<>();
            setting.getAsJsonObject()
                    .asMap()
                    .forEach((name, value) ->
                            values.put(name, value.isJsonPrimitive() ? value.getAsString() : value.toString()));
            settings.add(GivenSetting.of("setting " + (settings.size() + 1), values));
        }
        return new CompareRequest(
                settings,
                task.get("neighbors").getAsBoolean(),
                task.get("observations").getAsInt());
    }

    private ResultsFolder open(JsonObject task) throws IOException {
        calls.workers(task.get("workers").getAsInt());
        Destination destination = destination();
        if (!task.has("manual")) {
            destination = new ModelCheck(
                            plan, this::execution, 1, earlier.isEmpty(), new PythonProgress(pipe)::tell, stop)
                    .applyTo(destination);
        }
        ResultsFolder results = destination.open(plan.text());
        try {
            if (task.has("kept")) {
                String notice = task.get("kept").getAsString();
                for (ProblemPlan problem : plan.problems()) {
                    results.keep(Notice.onProblem(problem.label().text(), "kept", notice));
                }
            }
        } catch (IOException e) {
            results.close();
            throw e;
        }
        pipe.send("opened", new JsonPrimitive(true));
        return results;
    }

    private Optional<Execution> execution(ProblemPlan problem) {
        return Optional.of(calls.execution(problem.aims())).filter(any -> ManualProblems.isManual(problem));
    }

    private JsonElement ask(int count) throws IOException {
        ManualExperiment manual = manual();
        OpenRequests open = manual.ask(new PythonProgress(pipe)::tell);
        JsonArray requests = new JsonArray();
        open.questions().entrySet().stream()
                .limit(count)
                .forEach(asked -> requests.add(request(asked.getKey(), asked.getValue(), manual.table())));
        JsonObject done = faults(open.faults());
        done.add("requests", requests);
        return done;
    }

    private static JsonObject request(int id, Question question, RequestTable table) {
        JsonObject solution = new JsonObject();
        question.values()
                .forEach((name, text) -> solution.add(
                        name,
                        table.isNumeric(question.problem(), name)
                                ? JsonParser.parseString(text)
                                : new JsonPrimitive(text)));
        JsonObject request = new JsonObject();
        request.addProperty("id", id);
        request.addProperty("seed", question.seed());
        request.addProperty("problem", question.problem());
        request.add("solution", solution);
        return request;
    }

    private JsonElement tell(Path answers) throws IOException {
        ManualExperiment manual = manual();
        return faults(
                manual.tell(answers, new PythonProgress(pipe)::tell).open().faults());
    }

    private static JsonObject faults(List<String> faults) {
        JsonObject done = new JsonObject();
        done.addProperty("faults", String.join("\n", faults));
        return done;
    }

    private ManualExperiment manual() throws IOException {
        Destination destination = destination();
        return new ManualExperiment(plan, destination, () -> {
            try {
                return destination.openWhenFree(plan.text());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private Destination destination() throws IOException {
        return Destination.superseding(
                        folder, earlier, new WantedExperiment(Manifests.of(plan, null), plan.folder(), keep))
                .assumingEarlierModels();
    }
}
