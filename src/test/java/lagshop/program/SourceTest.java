package lagshop.program;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceTest {
    @Test
    void aProgramHasUpTo256Kilobytes() {
        assertThat(Source.of("A.PY", "#".repeat(262_144).getBytes(UTF_8)).language())
                .isEqualTo(Language.PYTHON);
        assertThatThrownBy(() -> Source.of("a.py", "#".repeat(262_145).getBytes(UTF_8)))
                .hasMessageContaining("256 KB");
    }

    @Test
    void whatIsNoSourceIsRefusedByName() {
        assertThatThrownBy(() -> Source.of("a.rs", new byte[] {'x'})).hasMessageContaining(".py, .java, .cpp or .js");
        assertThatThrownBy(() -> Source.of("a.py", new byte[] {'\n'})).hasMessageContaining("a.py is empty");
        assertThatThrownBy(() -> Source.of("a.cpp", new byte[] {'x', 0})).hasMessageContaining("a.cpp is not text");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "windows-1252,false"})
    void whatEditorsSaveIsRead(String encoding, boolean marked) {
        byte[] bytes = ((marked ? "\uFEFF" : "") + "# größer").getBytes(Charset.forName(encoding));
        assertThat(Source.of("a.py", bytes).text()).isEqualTo("# größer");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            public class Main { public static void main(String[] a) {} }                       | Main.java | Main
            class Job { public class In {} } final class Run { static void main(String[] a) {} } | Run.java  | Run
            package a.b; /* public class No { */ public final class Yes { void main() {} }     | Yes.java  | a.b.Yes
            class A { char c = '{'; String s = "class B {"; } class C { void main() {} }       | C.java    | C
            public record Job(int p) {} class Run { public static void main(String[] a) {} }   | Job.java  | Run
            no class at all {                                                                  | at.java   | at
            """)
    void aJavaClassMayHaveAnyName(String source, String file, String mainClass) {
        assertThat(JavaNames.of(source)).isEqualTo(new JavaNames(file, mainClass));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "# -*- coding: cp949 -*-/x|# -*- coding: utf-8 -*-/x",
                "#!python/# coding=gbk|#!python/# coding=utf-8",
                "x/y/# coding: a|x/y/# coding: a"
            })
    void pythonIsToldTheEncodingInWhichItGetsTheFile(String saved, String written) {
        assertThat(new Toolchain(Language.PYTHON, "python3", "3")
                        .files(new Source("a.py", Language.PYTHON, saved.replace('/', '\n'))))
                .containsValue(written.replace('/', '\n'));
    }

    @Test
    void theLongestStringsAndCommentsAreRead() {
        String text = "class A { String s = \"" + "a\\n".repeat(40_000) + "\"; /*" + "*".repeat(100_000) + "*/ }";
        assertThat(JavaNames.of(text).file()).isEqualTo("A.java");
    }
}
