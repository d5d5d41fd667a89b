package lagshop.site.contest.teaching;

import lagshop.model.BadInputException;
import lagshop.site.account.Account;
import lagshop.site.account.AccountStore;
import lagshop.site.contest.Contest;
import lagshop.site.contest.ContestBaselines;
import lagshop.site.contest.ContestSettings;
import lagshop.site.contest.ContestStore;
import lagshop.site.contest.Exercises;
import lagshop.site.contest.HiddenTests;
import lagshop.site.contest.Participants;
import lagshop.site.contest.scale.Scale;
import lagshop.site.error.Refusal;
import lagshop.site.http.Access;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.submission.SubmissionStore;
import lagshop.site.text.Texts;
import lagshop.site.user.Role;
import lagshop.site.user.User;

/** A contest's settings and its teachers, and deleting one that was never used. */
public final class SettingsRoutes {
    private final AccountStore accounts;
    private final SubmissionStore submissions;
    private final Participants participants;
    private final Exercises exercises;
    private final HiddenTests tests;
    private final TeacherActions actions;
    private final ContestBaselines baselines;

    public SettingsRoutes(
            AccountStore accounts,
            SubmissionStore submissions,
            Participants participants,
            Exercises exercises,
            TeacherActions actions,
            ContestBaselines baselines,
            HiddenTests tests) {
        this.tests = tests;
        this.accounts = accounts;
        this.submissions = submissions;
        this.participants = participants;
        this.exercises = exercises;
        this.actions = actions;
        this.baselines = baselines;
    }

    public void register(Routes routes) {
        routes.get("/c/{contest}/settings", Access.SIGNED_IN, this::page);
        routes.post("/c/{contest}/settings", Access.SIGNED_IN, actions.form(this::save, this::page));
        routes.post("/c/{contest}/teachers", Access.TEACHER, actions.form(this::addTeacher, this::page));
        routes.post("/c/{contest}/teachers/remove", Access.TEACHER, actions.form(this::removeTeacher, this::page));
        routes.post("/c/{contest}/delete", Access.SIGNED_IN, actions.form(this::delete, this::page));
    }

    private void page(Request request) {
        request.reply().page("teaching/settings", participants.teacher(request));
    }

    private void save(Request request, Contest contest) {
        ContestSettings settings = SettingsInput.fromForm(request, contest.settings());
        if (settings.equals(contest.settings())) {
            request.reply().notice("Nothing was changed.");
        } else {
            boolean progress = settings.scale() instanceof Scale.Progress;
            if (progress) {
                baselines.measureAll(contest);
            }
            actions.act(request, contest, SettingsChanges.between(contest.settings(), settings), handle -> {
                if (progress) {
                    ContestBaselines.requireAll(handle, contest);
                }
                ContestStore.update(handle, contest.id(), settings);
            });
            if (settings.late().end(settings.closesAt()).isAfter(contest.end(null))) {
                actions.warnIfAnswersAreOut(request, contest);
            }
        }
        request.reply().redirect(contest.path() + "/settings");
    }

    private void addTeacher(Request request, Contest contest) {
        User teacher = accounts.named(request.field("teacher"))
                .map(Account::user)
                .filter(user -> user.is(Role.TEACHER))
                .orElseThrow(() -> new BadInputException("No teacher is named \""
                        + Texts.shortened(request.field("teacher"), 40) + "\". The site's admin makes teachers."));
        if (contest.members().containsKey(teacher.id()) || contest.teachers().contains(teacher)) {
            throw Refusal.conflict(teacher.name() + " is already in this contest.");
        }
        actions.act(
                request,
                contest,
                "Added the teacher " + teacher.name(),
                handle -> ContestStore.addTeacher(handle, contest.id(), teacher.id()));
        request.reply().redirect(contest.path() + "/settings");
    }

    private void removeTeacher(Request request, Contest contest) {
        User teacher = contest.teachers().stream()
                .filter(user -> Long.toString(user.id()).equals(request.field("teacherId")))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("teacher"));
        if (teacher.id() == request.user().id()) {
            throw Refusal.conflict("You cannot remove yourself. Ask another of the contest's teachers.");
        }
        actions.act(
                request,
                contest,
                "Removed the teacher " + teacher.name(),
                handle -> ContestStore.removeTeacher(handle, contest.id(), teacher.id()));
        request.reply().redirect(contest.path() + "/settings");
    }

    private void delete(Request request, Contest contest) {
        actions.act(request, contest, "Deleted the contest", handle -> {
            if (submissions.tally(handle, contest.board()).stream()
                    .map(SubmissionStore.Tally::accountId)
                    .anyMatch(contest.members()::containsKey)) {
                throw Refusal.conflict("Students have submitted to this contest, so it cannot be deleted.");
            }
            contest.exercises().forEach(exercise -> exercises.remove(handle, contest.id(), exercise.label()));
            tests.removeAll(handle, contest);
            ContestStore.delete(handle, contest.id());
        });
        request.reply().redirect("/contests");
    }
}
