package dev.epon.runner.study;

import dev.epon.runner.report.HtmlReport;
import dev.epon.runner.results.Digest;
import dev.epon.runner.results.Summaries;
import dev.epon.runner.results.Tables;
import dev.epon.runner.store.ResultFolder;
import jakarta.inject.Inject;

/** Builds everything that is derived from a folder's stored runs, and shows the gist of it. */
public final class Publisher {
    private final Terminal terminal;

    @Inject
    public Publisher(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Writes the tables and the report. The caller holds the folder's lock. */
    public Digest publish(Summaries study, ResultFolder folder) {
        Digest digest = new Digest(study.manifest());
        HtmlReport.write(
                study,
                folder.path().resolve(ResultFolder.REPORT_HTML),
                report -> Tables.write(study, folder.path(), digest.andThen(report)));
        return digest;
    }

    public void show(Digest digest) {
        digest.tables().forEach(terminal.out()::println);
        digest.cautions().forEach(caution -> terminal.say("note: " + caution));
    }
}
