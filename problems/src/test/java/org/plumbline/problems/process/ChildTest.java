package org.plumbline.problems.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.problems.Processes.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class ChildTest {
    private static final byte[] REQUEST = "a request\n".getBytes(UTF_8);

    @TempDir
    Path folder;

    @Test
    void oneThatExitsJustBeforeItsFirstRequestHasNotReadIt() throws IOException {
        try (Guard guard = new Guard()) {
            Child child = start(guard, "until [ -e go ]; do sleep 0.01; done");
            Files.createFile(folder.resolve("go"));
            await("the exit", child::hasExited);
            child.send(REQUEST);

            assertThat(child.leftInputUnread()).isTrue();
            child.stop();
        }
    }

    @Test
    void oneThatExitsBeforeALaterRequestIsNotSaidToHaveMissedItsFirst() throws IOException {
        try (Guard guard = new Guard()) {
            Child child = start(guard, "read -r request");
            child.send(REQUEST);
            await("the exit", child::hasExited);
            child.forgetUnreadInput();
            child.send(REQUEST);

            assertThat(child.leftInputUnread()).isFalse();
            child.stop();
        }
    }

    private Child start(Guard guard, String script) throws IOException {
        Child child = new Child(List.of("sh", "-c", script), folder, folder.resolve("log"), guard);
        child.watchInput();
        return child;
    }
}
