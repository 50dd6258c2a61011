package org.evobeat.knime.model;

import javax.swing.JComponent;
import javax.swing.JEditorPane;
import javax.swing.JScrollPane;
import org.evobeat.core.model.Model;

/** A model's page in a window of KNIME's classic interface. */
final class ModelView {
    static final String NAME = "Model";

    private ModelView() {}

    static JComponent of(Model model) {
        // Swing's HTML is too old for the page's style sheet.
        JEditorPane page = new JEditorPane("text/html", ModelPage.html(model).replaceFirst("(?s)<head>.*?</head>", ""));
        page.setEditable(false);
        page.setCaretPosition(0);
        JScrollPane view = new JScrollPane(page);
        view.setName(NAME);
        return view;
    }
}
