package org.evobeat.knime.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.zip.ZipEntry;
import javax.swing.JComponent;
import org.evobeat.core.BadInputException;
import org.evobeat.core.load.ModelReader;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.ModelFile;
import org.evobeat.knime.internal.PortPages;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectZipInputStream;
import org.knime.core.node.port.PortObjectZipOutputStream;

/** A model at a port. */
public final class ModelPortObject implements PortObject {
    private final Model model;

    public ModelPortObject(Model model) {
        this.model = model;
    }

    public Model model() {
        return model;
    }

    @Override
    public String getSummary() {
        return model.summary();
    }

    @Override
    public PortObjectSpec getSpec() {
        return new ModelPortSpec();
    }

    @Override
    public JComponent[] getViews() {
        return new JComponent[] {ModelView.of(model)};
    }

    /** Keeps the model in the workflow as the same JSON that the Model Writer writes. */
    public static final class Serializer extends PortObjectSerializer<ModelPortObject> {
        private static final String ENTRY = "model.json";

        // KNIME makes a serializer as soon as it learns of the port's type, and so before it asks for the views.
        static {
            PortPages.register(ModelPortObject.class, ModelView.NAME, object -> ModelPage.html(object.model));
        }

        @Override
        public void savePortObject(ModelPortObject object, PortObjectZipOutputStream out, ExecutionMonitor monitor)
                throws IOException {
            out.putNextEntry(new ZipEntry(ENTRY));
            out.write(ModelFile.toJson(object.model).getBytes(UTF_8));
        }

        @Override
        public ModelPortObject loadPortObject(
                PortObjectZipInputStream in, PortObjectSpec spec, ExecutionMonitor monitor) throws IOException {
            ZipEntry entry = in.getNextEntry();
            if (entry == null || !entry.getName().equals(ENTRY)) {
                throw new IOException("The saved port has no " + ENTRY);
            }
            try {
                return new ModelPortObject(ModelReader.read(in));
            } catch (BadInputException e) {
                throw new IOException("The saved model cannot be used: " + e.getMessage(), e);
            }
        }
    }
}
