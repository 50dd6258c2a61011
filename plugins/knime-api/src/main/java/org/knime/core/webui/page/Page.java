package org.knime.core.webui.page;

import java.io.InputStream;
import java.util.function.Supplier;

public class Page {
    public interface StringSupplier extends Supplier<String> {}

    public interface InputStreamSupplier extends Supplier<InputStream> {}

    @SuppressWarnings("overloads") // They are KNIME's.
    public interface RequireFromFileOrString {
        RequireRelativePath fromString(InputStreamSupplier content);

        RequireRelativePath fromString(StringSupplier content);
    }

    public interface RequireRelativePath {
        Page relativePath(String path);
    }

    private Page() {}

    public static native RequireFromFileOrString create();
}
