package org.yearclass.notebook.internal.view;

import java.util.Base64;
import java.util.List;
import java.util.Optional;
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

    Html warnings(List<String> warnings) {
        if (!warnings.isEmpty()) {
            html.append(
                    "<ul class=\"yearclass-warnings\" style=\"border-left:4px solid #D55E00;margin:0.5em 0;padding:0.3em 0.5em 0.3em 2em\">");
            warnings.forEach(
                    warning -> html.append("<li>").append(escape(warning)).append("</li>"));
            html.append("</ul>");
        }
        return this;
    }

    public Html table(Table table, int mostRows) {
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
