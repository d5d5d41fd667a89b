package lagshop.site.http.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lagshop.site.Puzzle;
import lagshop.site.http.Forms;
import lagshop.site.http.Upload;
import lagshop.testing.HalfSent;
import lagshop.testing.TestClient;
import lagshop.testing.TestEvents;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SlowClientsTest {

    @RegisterExtension
    static final TestSite site = new TestSite();

    private final Puzzle puzzle = Puzzle.fresh();
    private final String id = site.upload(puzzle.csv());
    private final String submissions = "/api/v1/instances/" + id + "/submissions";
    private final TestClient student = site.student();
    private final List<AutoCloseable> open = new ArrayList<>();

    @AfterEach
    void hangUp() throws Exception {
        for (AutoCloseable client : open) {
            client.close();
        }
    }

    private HalfSent stall(String body) throws IOException {
        HalfSent request = new HalfSent(site.site().port(), submissions, student.token(), body.getBytes(UTF_8));
        open.add(request);
        return request;
    }

    /** Sends a request and reads no more than the answer's status. */
    private int statusOf(String request) throws IOException {
        Socket socket = new Socket();
        open.add(socket);
        socket.setReceiveBufferSize(2048);
        socket.setSoTimeout(120_000);
        socket.connect(new InetSocketAddress(
                InetAddress.getLoopbackAddress(), site.site().port()));
        socket.getOutputStream().write((request + " HTTP/1.1\r\nHost: localhost\r\n\r\n").getBytes(UTF_8));
        return Integer.parseInt(new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9));
    }

    @Test
    void moreStalledUploadsThanThreadsLeaveTheJudgeFree() throws IOException {
        String large = puzzle.finishingAt("70") + "\n".repeat(300_000);
        HalfSent first = stall(large);
        for (int count = 0; count < 1100; count++) {
            stall(count < 10 ? large : puzzle.inFileOrder());
        }

        student.post(submissions, puzzle.optimal()).expect(201);
        student.post(submissions, large.replace("J5,50,66", "J5,50,67")).expect(201);

        assertThat(first.finish()).startsWith("HTTP/1.1 201").contains("\"makespan\":70");
    }

    @Test
    void readersWhoStallOnALargeAnswerDoNotKeepItsPlace() throws IOException {
        String large = site.upload(IntStream.range(0, 6000)
                .mapToObj(job -> job + "x".repeat(990) + ",1,2,3")
                .collect(joining("\n", "job,p1,p2,delay\n", "\n")));

        for (int reader = 0; reader < 6; reader++) {
            assertThat(statusOf("GET /i/" + large + "/instance.csv")).isEqualTo(200);
        }

        assertThat(student.get("/i/" + large + "/instance.csv").expect(200).text())
                .hasLineCount(6001);
    }

    @Test
    void anUploadPastTheLimitIsRefusedByNameHoweverItIsSent() {
        for (int size : new int[] {Upload.MAX_BYTES + 1, Upload.MAX_FORM_BYTES + 1}) {
            assertThat(student.post(submissions, new byte[size]).problem(413)).contains("32 MB");
            assertThat(student.upload(submissions, "large.csv", new byte[size]).problem(413))
                    .contains("32 MB");
        }
        student.post("/no/such/page", new byte[Upload.MAX_FORM_BYTES + 1]).expect(404);
    }

    @Test
    void aFormsTextAndFieldsAreBounded() {
        String text = "x".repeat(Forms.MAX_TEXT_BYTES);

        assertThat(student.form("/instances", "text", text).expect(413).words()).contains("Send it as a file");
        assertThat(student.upload("/instances", "", new byte[0], "text", text)
                        .expect(413)
                        .words())
                .contains("Send it as a file");
        assertThat(student.post("/instances", "a=&".repeat(10_000)).expect(413).words())
                .contains("10,000 fields");
    }

    @Test
    void anAddressThatIsNotHttpGetsAProblemDocument() {
        assertThat(student.get("/" + "x".repeat(20_000)).problem(414)).contains("too long");
    }

    @Test
    void aRefusalThatEndsTheConnectionSaysSo() throws IOException {
        for (String head : List.of(
                "GET /" + "x".repeat(20_000) + " HTTP/1.1",
                "GET / HTTP/1.1\r\nCookie: " + "x".repeat(20_000),
                "GET /%zz HTTP/1.1",
                "NOT HTTP",
                "POST /instances HTTP/1.1\r\nContent-Length: 1000000000",
                "POST /instances HTTP/1.1\r\nContent-Length: 40000000\r\nExpect: 100-continue")) {
            try (Socket socket =
                    new Socket(InetAddress.getLoopbackAddress(), site.site().port())) {
                socket.getOutputStream().write((head + "\r\nHost: localhost\r\n\r\n").getBytes(UTF_8));

                assertThat(new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8))
                                .lines()
                                .takeWhile(line -> !line.isEmpty()))
                        .contains("Connection: close");
            }
        }
    }

    @Test
    @Tag("long")
    void anUploadThatStopsComingIsAnsweredAndNotStored() throws IOException {
        assertThat(stall(puzzle.optimal()).answer())
                .startsWith("HTTP/1.1 408")
                .contains("nothing was stored", "Connection: close");
        student.post(submissions, puzzle.optimal()).expect(201);
    }

    @Test
    @Tag("long")
    void oneSenderCannotTakeAllStreams() throws IOException {
        String events = "/i/" + id + "/search/events";
        for (int count = 0; count < 2500; count++) {
            assertThat(statusOf("GET " + events)).isEqualTo(200);
        }

        assertThat(statusOf("GET " + events)).isEqualTo(503);
        try (TestEvents stream = student.events(events)) {
            student.post(submissions, puzzle.optimal()).expect(201);
            assertThat(stream.until(student.name())).contains("64");
        }
    }
}
