package org.yearclass.notebook.internal.view;

import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warning.Severity;
import org.yearclass.notebook.internal.plot.Picture;
import tech.tablesaw.api.Table;

/** Builds a result's view. Every string that comes in is text, and is escaped. */
public final class Html {
    /** The two classes keep JupyterLab from reading a user's dollar signs as mathematics. */
    private final StringBuilder html = new StringBuilder("<div class=\"yearclass tex2jax_ignore mathjax_ignore\">");

    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    Html heading(String text) {
        html.append("<p><strong>").append(escape(text)).append("</strong></p>");
        return this;
    }

    /** Serious warnings stand in a box of their own, above the rest. Notes come last, in grey. */
    Html warnings(List<Warning> warnings) {
        for (Severity severity : Severity.values()) {
            List<Warning> alike =
                    warnings.stream().filter(one -> one.severity() == severity).toList();
            if (!alike.isEmpty()) {
                html.append("<ul class=\"yearclass-warnings\" style=\"")
                        .append(borderOf(severity))
                        .append(";margin:0.5em 0;padding:0.3em 0.5em 0.3em 2em\">");
                alike.forEach(
                        one -> html.append(severity == Severity.SERIOUS ? "<li><strong>Serious.</strong> " : "<li>")
                                .append(escape(one.message()))
                                .append("</li>"));
                html.append("</ul>");
            }
        }
        return this;
    }

    private static String borderOf(Severity severity) {
        return switch (severity) {
            case SERIOUS -> "border:2px solid #D55E00;background:rgba(213,94,0,0.1)";
            case WARNING -> "border-left:4px solid #D55E00";
            case NOTE -> "border-left:4px solid #999999";
        };
    }

    /** A result's table, with each column once. */
    public Html table(Table table, int mostRows) {
        return wholeTable(FormerColumns.replaced(table), mostRows);
    }

    Html wholeTable(Table table, int mostRows) {
        html.append(TableHtml.of(table, mostRows));
        return this;
    }

    Html table(Table table) {
        return table(table, TableHtml.USUAL_ROWS);
    }

    /** A table that the reader opens. An empty one is left out. */
    Html folded(String summary, Table table) {
        if (table.rowCount() > 0) {
            html.append("<details><summary>").append(escape(summary)).append("</summary>");
            table(table, 100);
            html.append("</details>");
        }
        return this;
    }

    Html figure(Picture picture) {
        html.append("<div><img style=\"max-width:100%;height:auto\" width=\"")
                .append(picture.width())
                .append("\" height=\"")
                .append(picture.height())
                .append("\" alt=\"")
                .append(escape(picture.altText()))
                .append("\" src=\"data:image/png;base64,")
                .append(Base64.getEncoder().encodeToString(picture.png()))
                .append("\"></div>");
        return this;
    }

    Html figure(Optional<Picture> picture) {
        return picture.map(this::figure).orElse(this);
    }

    @Override
    public String toString() {
        return html + "</div>";
    }
}
