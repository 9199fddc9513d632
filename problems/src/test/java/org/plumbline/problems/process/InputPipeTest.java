package org.plumbline.problems.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
@Timeout(60)
class InputPipeTest {
    private static final String ANSWER = "echo ready; read -r request <&3; echo read; exec sleep 600";
    private static final String IGNORE = "echo ready; exec sleep 600";

    @TempDir
    Path folder;

    private Process process;
    private InputPipe input;

    @AfterEach
    void endTheProcess() {
        input.release();
        process.destroyForcibly();
    }

    /** A shell that reads a file or a here-document has that in the place of its standard input meanwhile. */
    @ParameterizedTest
    @ValueSource(strings = {"exec 3<&0 <data\n", "exec 3<&0 <<END\nother text\nEND\n"})
    void otherInputIsNotTakenForARequest(String redirection) throws IOException {
        watch(redirection + ANSWER);
        send("a request\n");

        assertThat(process.inputReader().readLine()).isEqualTo("read");
        assertThat(input.isUnread()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "exec 3<&0 <data\n", "exec 3<&0 </dev/null\n"})
    void anUnreadRequestIsSeenWhereverThePipeIsHeld(String redirection) throws IOException {
        watch(redirection + IGNORE);
        assertThat(input.isUnread()).isFalse();
        send("a request\n");

        assertThat(input.isUnread()).isTrue();
    }

    @Test
    void aReaderThatStopsBeforeTheLineBreakHasReadItsRequest() throws IOException {
        watch("echo ready; dd bs=1 count=2 >/dev/null; echo read; exec sleep 600");
        send("{}\n");

        assertThat(process.inputReader().readLine()).isEqualTo("read");
        assertThat(input.isUnread()).isFalse();
    }

    private void watch(String script) throws IOException {
        Files.writeString(folder.resolve("data"), "other text\n");
        process = new ProcessBuilder("sh", "-c", script)
                .directory(folder.toFile())
                .start();
        assertThat(process.inputReader().readLine()).isEqualTo("ready");
        input = new InputPipe(process);
    }

    private void send(String request) {
        Child.write(process, request.getBytes(UTF_8));
    }
}
