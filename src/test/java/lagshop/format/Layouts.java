package lagshop.format;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lagshop.model.Instance;

/**
 * Prints a known instance and schedule as people and programs do. In a template, {@code <<text~joiner>>} repeats the
 * text for each job, with its values for {@code @name}, {@code @p1} and so on. The jobs come in the instance's order, or
 * in machine 1's after {@code <<1:}, or in machine 2's after {@code <<2:}.
 */
final class Layouts {
    private static final Pattern REPEAT = Pattern.compile("(?s)<<(?:([12]):)?(.*?)~(.*?)>>");
    private static final Pattern VALUE =
            Pattern.compile("@(name|number|index|place|row|first|p1|p2|delay|s1|s2|e1|e2)");

    /** A layout, and the answer that its writer would give to a question; empty if there must be none. */
    record Layout(String template, String answer) {}

    static final List<Layout> INSTANCES = List.of(
            read("job,p1,p2,delay\n<<@name,@p1,@p2,@delay~\n>>"),
            read("Job,Station,,Lag\n,1,2,\n<<@name,@p1,@p2,@delay~\n>>"),
            read("job;Workstation 1;Workstation 2;wait\n;-;-;-\n<<@name;@p1;@p2;@delay~\n>>"),
            read("Job\t<<@name~\t>>\nMachine 1\t<<@p1~\t>>\nMachine 2\t<<@p2~\t>>\nDelay\t<<@delay~\t>>"),
            read(",job,p1,p2,delay\n<<@row,@name,@p1,@p2,@delay~\n>>"),
            read("   job  p1  p2  delay\n<<@row  @name  @p1  @p2  @delay~\n>>"),
            read("    p1  p2  delay\njob\n<<@name  @p1  @p2  @delay~\n>>"),
            read("Zlecenie,M1,M2,lag\n<<@number,@p1,@p2,@delay~\n>>"),
            read(
                    "\\begin{tabular}{l|rrr}\n\\toprule\nJob & $p_{1j}$ & $p_{2j}$ & $\\ell_j$ \\\\ \\midrule\n<<@name & @p1 & @p2 & \\textbf{@delay}~ \\\\\n>>\n\\end{tabular}"),
            read("p1 = np.array([<<@p1~, >>])\np2 = np.array([<<@p2~, >>])  # minutes\nlag = [<<@delay~,>>]"),
            read("{\"jobs\": [<<{\"p1\": @p1, \"p2\": @p2, \"delay\": @delay}~, >>]}"),
            asked("jobs = [<<('@name', @p1, @p2, @delay)~, >>]", "orientation=rows"),
            read("jobs_data = [\n<<  [(0, @p1), (1, @delay), (2, @p2)],  # @name~\n>>\n]"),
            asked("p = [<<(@p1, @p2)~, >>]\ndelays = [<<@delay~, >>]", "orientation=rows"),
            asked("m = 3;\nd = [| <<@p1, @delay, @p2~\n | >> |];", "orientation=rows"),
            asked("m = 3;\nd = array2d(1..3, JOBS, [<<@p1~,>>,<<@delay~,>>,<<@p2~,>>]);", "orientation=columns"),
            asked("<<@p1 @p2 @delay~\n>>", "columns=p1,p2,delay orientation=rows"),
            asked("[<<[@p1 @p2 @delay]~\n >>]", "columns=p1,p2,delay orientation=rows"),
            asked("array([<<[@p1., @p2., @delay.]~,\n >>])", "columns=p1,p2,delay orientation=rows"),
            asked("<<@number @p1 @p2 @delay~\n>>", "columns=job,p1,p2,delay orientation=rows"),
            asked("0,1,2\n<<@p1,@p2,@delay~\n>>", "header=yes columns=p1,p2,delay orientation=rows"),
            asked(",0,1,2\n<<@row,@p1,@p2,@delay~\n>>", "columns=skip,p1,p2,delay orientation=rows"),
            asked("Nr;M1;Odczekanie;M2\n<<@number;@p1;@delay;@p2~\n>>", "columns=job,p1,delay,p2 orientation=rows"),
            asked("k,Ak,Wk,Bk\n<<@number,@p1,@delay,@p2~\n>>", "columns=job,p1,delay,p2 orientation=rows"),
            asked("Peça,Corte,Espera,Pintura\n<<@name,@p1,@delay,@p2~\n>>", "columns=job,p1,delay,p2 orientation=rows"),
            asked(
                    "Form,Presse,Ofen,Pause\n<<M@number,@p1,@p2,@delay~\n>>",
                    "columns=job,p1,p2,delay orientation=rows"));

    /** These give machine 1's order alone. */
    static final List<Layout> ONE_ORDER = List.of(
            read("<<1:@name~ >>"),
            read("<<1:@index~\n>>"),
            read("<<1:@place. @name~\n>>"),
            read("Best order:\n<<1:@place) @number~\n>>"),
            read("<<1:- @name~\n>>"),
            read("position,job\n<<1:@place,@number~\n>>"),
            read("My plan;\n\nposition;job\n<<1:@place;@name~\n>>"),
            read("Sequence;Job\n<<1:@place;@name~\n>>"),
            read(",job\n<<1:@row,@number~\n>>"),
            read(",0\n<<1:@row,@index~\n>>"),
            read("<<1:@row    @name~\n>>\ndtype: object"),
            read("job,rank\n<<2:@name,@first~\n>>"),
            read("Position: <<@place~ >>\nJob: <<1:@number~ >>"),
            read("The best sequence is <<1:@name~ -> >>\nIdle time on machine 1: 2\nIdle time on machine 2: 1"),
            read("order = [<<2:@number~, >>];\n----------\norder = [<<1:@number~, >>];\n----------\n=========="),
            read("[<<2:@number~, >>]\n----------\n[<<1:@number~, >>]\n% time elapsed: 1 s\n----------"),
            read("[<<2:@number~, >>] \r\n---------- \r\n[<<1:@number~, >>] \r\n---------- "),
            read("stats: {'nodes': 900}\norder: <<1:@name~ >>"),
            read("Solution 1: <<2:@name~ >>\nSolution 2: <<1:@name~ >>"),
            read("{\"order\": [<<2:@index~, >>]}\n{\"order\": [<<1:@index~, >>]}"),
            asked("Given: <<@name~ >>\nImproved: <<1:@name~ >>", "lists=last"));

    static final List<Layout> TWO_ORDERS = List.of(
            read("<<1:@name~ >>\n<<2:@name~ >>"),
            read("[<<1:@index~ >>]\n[<<2:@index~ >>]"),
            read("((<<1:@number~, >>), (<<2:@number~, >>))"),
            read("Machine 2: <<2:@number~ >>\nMachine 1: <<1:@number~ >>"),
            read("Maschine 2: <<2:@name~, >>\nMaschine 1: <<1:@name~, >>"),
            read("# machine 2\n<<2:@name~ >>\n# machine 1\n<<1:@name~ >>"),
            read("Machine 1:\n<<1:@place. @name~\n>>\nMachine 2:\n<<2:@place. @name~\n>>"),
            read("M1: <<@name~ >>\nM2: <<@name~ >>\nM1: <<1:@name~ >>\nM2: <<2:@name~ >>"),
            asked("Saw: <<1:@name~ >>\nPaint: <<2:@name~ >>", "lists=orders"));

    static final List<Layout> STARTS = List.of(
            read("job,start1,start2\n<<2:@name,@s1,@s2~\n>>"),
            read("Job,M1 In,M1 Out,M2 In,M2 Out\n<<1:@number,@s1,@e1,@s2,@e2~\n>>"),
            read("job,end1,end2\n<<@name,@e1,@e2~\n>>"),
            read("Zlecenie,start1,start2\n<<1:@number,@s1,@s2~\n>>"),
            read("   job  start1  start2\n<<1:@index  @name  @s1  @s2~\n>>"),
            read(
                    "start1 = [<<@e1~, >>];\nstart2 = [<<@e2~, >>];\n----------\nstart1 = [<<@s1~, >>];\nstart2 = [<<@s2~, >>];\n_objective = 9;\n----------\n=========="),
            read("{\n  \"start1\" : [<<@s1~, >>],\n  \"start2\" : [<<@s2~, >>]\n}\n----------\n"),
            read("# Objective value = 9\n<<start1[@number] @s1~\n>>\n<<start2[@number] @s2~\n>>\nCmax 9"),
            read(
                    "Machine 0: <<1:job_@index_task_0~  >>\n   <<1:[@s1,@e1]~  >>\nMachine 1: <<2:job_@index_task_1~  >>\n   <<2:[@s2,@e2]~  >>"),
            read("\\begin{tabular}{lrr}\nJob & $S_1$ & $S_2$ \\\\\n<<@name & @s1 & @s2 \\\\~\n>>\n\\end{tabular}"),
            read("plan = [<<1:('@name', @s1, @s2)~, >>]"),
            asked("# Objective value = 9\n<<s[0,@index] @s1\ns[1,@index] @s2~\n>>", "orientation=columns"),
            asked("start =\n[| <<@s1, @s2~\n | >>\n |];\n----------", "orientation=rows"),
            asked("[[<<@s1~ >>]\n [<<@s2~ >>]]", "lists=starts"),
            asked("Zlecenie;Od 1;Od 2\n<<@name;@s1;@s2~\n>>", "columns=job,start1,start2"),
            asked("Zlecenie;Do 1;Do 2\n<<@name;@e1;@e2~\n>>", "columns=job,end1,end2"));

    final Instance instance;
    final List<Integer> order1;
    final List<Integer> order2;
    final long[] start1;
    final long[] start2;

    Layouts(int size, Random random) {
        instance = Samples.instance(IntStream.range(0, size)
                .mapToObj(job -> "Part" + (char) ('a' + job % 26) + "x".repeat(job / 26) + ","
                        + (3 + random.nextInt(30)) + "," + (3 + random.nextInt(30)) + "," + random.nextInt(30))
                .collect(joining("\n", "job,p1,p2,delay\n", "")));
        order1 = shuffled(size, random);
        order2 = shuffled(size, random);
        start1 = new long[size];
        start2 = new long[size];
        long time = 0;
        for (int job : order1) {
            start1[job] = time;
            time += instance.p1(job);
        }
        time = 0;
        for (int job : order2) {
            start2[job] = Math.max(time, start1[job] + instance.p1(job) + instance.delay(job));
            time = start2[job] + instance.p2(job);
        }
    }

    private static List<Integer> shuffled(int size, Random random) {
        List<Integer> jobs = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Collections.shuffle(jobs, random);
        return jobs;
    }

    private static Layout read(String template) {
        return new Layout(template, "");
    }

    private static Layout asked(String template, String answer) {
        return new Layout(template, answer);
    }

    String print(Layout layout) {
        return REPEAT.matcher(layout.template()).replaceAll(repeat -> {
                    List<Integer> jobs = repeat.group(1) == null
                            ? IntStream.range(0, instance.size()).boxed().toList()
                            : repeat.group(1).equals("1") ? order1 : order2;
                    return Matcher.quoteReplacement(IntStream.range(0, jobs.size())
                            .mapToObj(row -> VALUE.matcher(repeat.group(2))
                                    .replaceAll(value -> value(value.group(1), jobs.get(row), row)))
                            .collect(joining(repeat.group(3))));
                })
                + "\n";
    }

    private String value(String name, int job, int row) {
        return name.equals("name")
                ? instance.jobName(job)
                : Long.toString(
                        switch (name) {
                            case "number" -> job + 1;
                            case "index" -> job;
                            case "place" -> row + 1;
                            case "row" -> row;
                            case "first" -> order1.indexOf(job) + 1;
                            case "p1" -> instance.p1(job);
                            case "p2" -> instance.p2(job);
                            case "delay" -> instance.delay(job);
                            case "s1" -> start1[job];
                            case "s2" -> start2[job];
                            case "e1" -> start1[job] + instance.p1(job);
                            case "e2" -> start2[job] + instance.p2(job);
                            default -> throw new IllegalArgumentException(name);
                        });
    }
}
