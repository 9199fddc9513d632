package org.plumbline.problems.alternatives;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.api.settings.InvalidSettingException;
import org.plumbline.api.settings.Setting;
import org.plumbline.api.space.Point;
import org.plumbline.api.space.Variable;
import org.plumbline.problems.Surroundings;

class AlternativesTest {
    private static final String CLEAN = "name,speed,belts\nZürich,1.5,2\nlean,-0.25,1200\n";
    private static final List<String> ROWS =
            List.of("belts=2, name=Zürich, speed=1.5", "belts=1200, name=lean, speed=-0.25");

    private final Map<String, String> notices = new ConcurrentHashMap<>();

    private Alternatives read(byte[] bytes) throws IOException {
        Path file = Files.write(Files.createTempFile("designs", ".csv"), bytes);
        try {
            Setting setting = Setting.of("study.conf:3", "alternatives", "designs.csv");
            return Alternatives.read(file, setting, new Surroundings(file.getParent(), notices));
        } finally {
            Files.delete(file);
        }
    }

    private Alternatives read(String text) throws IOException {
        return read(text.getBytes(UTF_8));
    }

    private static List<String> rows(Alternatives table) {
        return table.space().points().stream().map(Point::toString).toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "\uFEFFname,speed,belts\r\nZürich,1.5,2\r\nlean,-0.25,1200",
                "name,speed,belts\rZürich,1.50,2.0\rlean,\u22120.25,1.2E+3\r",
                "name;speed;belts\nZürich;1,5;2\nlean;-0,25;1200\n",
                "sep=;\nname;speed;belts\nZürich;1.5;2\nlean;-.25;1200\n",
                "name\tspeed\tbelts\nZürich\t1,5\t2\nlean\t-0,25\t1200\n",
                "\"name\", \"speed\" ,belts\nZürich,\"1,5\",2\nlean,\"-0,25\",1200\n",
                "Designs, March;;\n;;\nname;speed;belts\nZürich;1,5;2\n;;\nlean;-0,25;1200\n;;\n",
                "# designs\n\n, name , speed,belts,,\n,Zürich\u00A0, 1.5 ,2,,\n\n,lean,-0.25,1200,,\n",
                ",name,speed,belts\n0,Zürich,1.5,2\n1,lean,-0.25,1200\n",
                "belts,speed,name\n2,1.5,Zürich\n1200,-0.25,lean\n"
            })
    void aFileAsPeopleSaveItGivesTheSameRows(String text) throws IOException {
        Alternatives table = read(text);
        assertThat(rows(table)).isEqualTo(ROWS);
        assertThat(table.space().columns()).map(Variable::isOrdered).containsExactly(true, false, true);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,911/-1,234,840.5/950.25",
                "1.911/-1.234.840,5/950,25",
                "1 911/-1 234 840,5/950,25",
                "1'911/\u22121'234'840.5/950.25"
            })
    void aCellWithBothMarksShowsHowItsColumnSeparatesThousands(String cells) throws IOException {
        assertThat(rows(read("cost;n\n" + cells.replace("/", ";1\n") + ";1\n")))
                .containsExactly("cost=1911, n=1", "cost=-1234840.5, n=1", "cost=950.25, n=1");
    }

    @Test
    void otherEncodingsGiveTheSameRowsAndAGuessedOneANotice() throws IOException {
        assertThat(rows(read(("\uFEFF" + CLEAN).getBytes(UTF_16LE)))).isEqualTo(ROWS);
        assertThat(notices).isEmpty();
        assertThat(rows(read(CLEAN.getBytes(ISO_8859_1)))).isEqualTo(ROWS);
        assertThat(notices.get("alternatives-encoding")).contains("Windows-1252");
    }

    /** A slash stands for a line break. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a;b/1,200;1/3;2             | designs.csv:2: a is 1,200, whose comma may mark decimals or thousands
            a;b/3;1/1.200;2             | designs.csv:3: a is 1.200, whose point may mark decimals or thousands
            a;b/1,200.5;1/3,5;2         | designs.csv:3: a is 3,5, whose marks do not fit 1,200.5 on line 2
            a;b/2.5;1/1.200,5;2         | designs.csv:2: a is 2.5, whose marks do not fit 1.200,5 on line 3
            a;b/100,200,300;1/3;2       | designs.csv:2: a is 100,200,300, but must be written without separators
            a;b/1 200;1/3;2             | designs.csv:2: a is 1 200, but must be written without separators
            a;b/1,5;1/2.5;2             | designs.csv:2: a is 1,5 with a comma, but 2.5 with a point on line 3
            a,b/1,5,2/3,4               | designs.csv:2: column 3 has a value but no name
            ,a/0,5/1,6                  | designs.csv:2: column 1 has a value but no name
            a,b/1,2/3                   | designs.csv:3: b is empty
            a,b/1,2/Total               | designs.csv:3: b is empty
            a,b/1,2/a,b/3,4             | designs.csv:3: this row repeats the names
            a,b/1,2//1.0,2              | designs.csv:4: this alternative repeats the one on line 2
            a,a/1,2                     | designs.csv:1: two columns are named a
            x,2/y,4                     | designs.csv:1: column 2 is headed by the number 2
            speed/1,5/2,5               | a decimal comma needs quotes
            Designs//belt/wide/narrow   | designs.csv:1: this may be a title or a name
            `# March/belt/wide/narrow`  | designs.csv:1: this may be a title or a name
            a,b/"open,2/3,4             | designs.csv:2: this is not CSV from here on; check its quotes
            a,b/1e999999999,2           | designs.csv:2: a is 1e999999999, but must be within the limits
            a,b/                        | study.conf:3: alternatives is designs.csv, which has no row of values
            / /                         | which is empty
            """)
    void whatIsAmbiguousOrWrongIsRefusedWithItsLine(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('/', '\n')))
                .isInstanceOf(InvalidSettingException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"#N/A", "5%", "$5"})
    void aColumnWithAnythingButNumbersIsTextAndSaysSo(String cell) throws IOException {
        assertThat(read("cost\n" + cell + "\n4\n").space().columns().get(0).isOrdered())
                .isFalse();
        assertThat(notices.get("text-column-cost")).startsWith("designs.csv:2: cost is " + cell);
    }

    @Test
    void aNumberThatLosesItsLeadingZerosSaysSo() throws IOException {
        assertThat(rows(read("site\n12\n007\n"))).containsExactly("site=12", "site=7");
        assertThat(notices.get("padded-column-site")).startsWith("designs.csv:3: site is 007");
    }

    @Test
    void aRowOfTotalsStaysAnAlternativeAndSaysSo() throws IOException {
        assertThat(rows(read(CLEAN + "Total,1.25,1202\n"))).hasSize(3);
        assertThat(notices.get("alternatives-summary")).startsWith("designs.csv:4:");
    }

    @Test
    void aWorkbookOrAFilePastALimitIsRefused() {
        assertThatThrownBy(() -> read("PK\3\4\0\0")).hasMessageContaining("save it as CSV");
        assertThatThrownBy(() -> read("a\n" + "1\n".repeat(5_000_000))).hasMessageContaining("limit of 10 MB");
        assertThatThrownBy(() -> read("a\n" + "1\n".repeat(100_001))).hasMessageContaining("limit of 100,000 rows");
        String wide = IntStream.range(0, 10_001).mapToObj(i -> "c" + i).collect(Collectors.joining(",", "", "\n"));
        assertThatThrownBy(() -> read(wide + wide)).hasMessageContaining("limit of 10,000 columns");
    }

    @Property(seed = "1", tries = 200)
    void quotedNamesAndNumbersSurviveEitherConvention(
            @ForAll @Size(min = 1, max = 6)
                    Set<@Chars({'é', ',', ';', '"', ' ', '\n', '=', '1'}) @StringLength(max = 5) String> middles,
            @ForAll int hundredths,
            @ForAll boolean european)
            throws IOException {
        List<String> names = middles.stream().map(middle -> "<" + middle + ">").toList();
        BigDecimal cost = BigDecimal.valueOf(hundredths, 2);
        String rest = european ? ";" + cost.toPlainString().replace('.', ',') : "," + cost.toPlainString();
        String text = names.stream()
                .map(name -> "\"" + name.replace("\"", "\"\"") + "\"" + rest)
                .collect(Collectors.joining("\r\n", european ? "name;cost\r\n" : "name,cost\r\n", ""));
        List<Point> points = read(text).space().points();
        assertThat(points).map(point -> point.text("name")).isEqualTo(names);
        assertThat(points).map(point -> point.number("cost")).containsOnly(cost.doubleValue());
    }
}
