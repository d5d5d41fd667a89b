package lagshop.site.program;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lagshop.db.Database;
import lagshop.model.BadInputException;
import lagshop.program.Language;
import lagshop.program.Limits;
import lagshop.program.Source;
import lagshop.site.contest.Participant;
import lagshop.site.contest.Participants;
import lagshop.site.contest.programs.ProgramRules;
import lagshop.site.contest.programs.ProgramStore;
import lagshop.site.contest.programs.Runners;
import lagshop.site.contest.programs.TestGroup;
import lagshop.site.error.Refusal;
import lagshop.site.http.Access;
import lagshop.site.http.Problem;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.http.Upload;
import lagshop.site.http.limit.Limit;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.StoredInstance;
import lagshop.site.text.Texts;
import org.jspecify.annotations.Nullable;

/** The editor, in a contest or in the playground: its draft, Try, and Hand in. */
public record ProgramEditorRoutes(
        Database database, InstanceStore instances, Participants participants, Intake intake) {
    /** A draft may be too long to hand in, and is kept all the same. */
    private static final int MAX_DRAFT = 2 * Source.MAX_BYTES;

    /**
     * The editor's page.
     *
     * @param participant null in the playground
     * @param path to which its forms are sent
     * @param texts the draft or else the starter, for each language on offer
     */
    public record View(
            @Nullable Participant participant,
            String path,
            Runners runners,
            Language language,
            Map<Language, String> texts,
            List<TestGroup> samples,
            List<StoredInstance> library,
            Limits limits,
            int leftToday) {}

    public void register(Routes routes) {
        for (String path : List.of("/c/{contest}/editor", "/editor")) {
            routes.get(path, Access.SIGNED_IN, this::page);
            routes.post(path + "/draft", Access.SIGNED_IN, request -> {
                saveDraft(request, participant(request));
                request.reply().status(204);
            });
            routes.post(path + "/try", Access.SIGNED_IN, Routes.form(this::tryOut, this::page));
        }
        routes.post("/c/{contest}/editor/hand-in", Access.SIGNED_IN, Routes.form(this::handIn, this::page));
    }

    /** Refuses whoever may not run programs here. */
    private @Nullable Participant participant(Request request) {
        if (request.context().pathParamMap().isEmpty()) {
            if (!database.read(Intake::isOpenToAll)) {
                throw Refusal.forbidden(
                        "On this site, only the members of a contest can run programs. Its editor is on the contest's page.");
            }
            return null;
        }
        Participant participant = participants.of(request);
        participant.contest().requirePrograms();
        participant.requireOpened();
        return participant;
    }

    private static String contestId(@Nullable Participant participant) {
        return participant == null
                ? ProgramStore.NO_CONTEST
                : participant.contest().id();
    }

    private static ProgramRules rules(@Nullable Participant participant) {
        return participant == null
                ? ProgramRules.DEFAULT
                : participant.contest().requirePrograms().rules();
    }

    private static List<TestGroup> samples(@Nullable Participant participant) {
        return participant == null
                ? List.of()
                : participant.contest().requirePrograms().groups().stream()
                        .filter(group -> !group.samples().isEmpty())
                        .toList();
    }

    private void page(Request request) {
        Participant participant = participant(request);
        Runners runners = database.read(Runners::read);
        // A teacher who looks through a student's eyes sees no draft of theirs.
        List<DraftStore.Draft> drafts = database
                .read(handle -> DraftStore.of(handle, request.user().id()))
                .stream()
                .filter(draft -> draft.contestId().equals(contestId(participant))
                        && runners.accepted().contains(draft.language()))
                .toList();
        Map<Language, String> texts = new EnumMap<>(Language.class);
        runners.accepted()
                .forEach(language -> texts.put(language, language.starter().text()));
        drafts.forEach(draft -> texts.put(draft.language(), draft.text()));
        request.reply()
                .page(
                        "program/editor",
                        new View(
                                participant,
                                (participant == null
                                                ? ""
                                                : participant.contest().path()) + "/editor",
                                runners,
                                drafts.isEmpty()
                                        ? runners.accepted().get(0)
                                        : drafts.get(0).language(),
                                texts,
                                samples(participant),
                                instances.listed(),
                                rules(participant).limits(),
                                participant == null
                                        ? 0
                                        : database.read(handle -> Intake.leftToday(handle, participant))));
    }

    private DraftStore.Draft saveDraft(Request request, @Nullable Participant participant) {
        Language language = Language.ofFile("." + request.field("language"))
                .orElseThrow(() -> new BadInputException("Choose a language."));
        DraftStore.Draft draft = new DraftStore.Draft(
                contestId(participant), language, request.field("source").replace("\r\n", "\n"));
        if (draft.text().length() > MAX_DRAFT) {
            throw new Problem(413, "The program is far longer than the limit of 256 KB.");
        }
        request.countAgainst(Limit.CHECK);
        database.change(handle -> DraftStore.save(handle, request.user().id(), draft));
        return draft;
    }

    /** The chosen file, or else what is in the editor. */
    private Source source(Request request, @Nullable Participant participant) {
        request.countAgainst(Limit.SUBMISSION);
        Optional<Upload> file = request.file("file");
        if (file.isPresent()) {
            return Source.of(file.get().fileName(), file.get().bytes());
        }
        DraftStore.Draft draft = saveDraft(request, participant);
        return Source.of(draft.language().starter().name(), draft.text().getBytes(UTF_8));
    }

    private void tryOut(Request request) {
        Participant participant = participant(request);
        Source source = source(request, participant);
        String wanted = request.field("link").isBlank()
                ? request.field("instance")
                : request.field("link").strip().replaceFirst("^.*?/i/([\\w-]+).*$", "$1");
        String instanceId = samples(participant).stream()
                .filter(group -> group.label().equals(wanted))
                .map(group -> group.samples().get(0))
                .findFirst()
                .or(() -> instances.findLinked(wanted).map(StoredInstance::id))
                .orElseThrow(() -> new BadInputException("There is no instance \"" + Texts.shortened(wanted, 60)
                        + "\". Choose one, or paste the link of its page."));
        request.reply()
                .redirect(intake.tryOut(
                                request.user(),
                                source,
                                instanceId,
                                rules(participant).cpuMillis(),
                                request.now())
                        .path());
    }

    private void handIn(Request request) {
        Participant participant = requireNonNull(participant(request));
        request.reply()
                .redirect(
                        intake.handIn(participant, source(request, participant)).path());
    }
}
