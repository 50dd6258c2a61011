package org.evobeat.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.ForwardingJavaFileObject;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/**
 * Compiles against KNIME's classes, and loads them to be looked at. From 5.9 they are for Java 21, which the JDK of the
 * build may refuse, and KNIME's own Java has no compiler. Their format is the same, so they are read as Java 17's.
 */
final class KnimeClasses {
    private static final int MAJOR_VERSION_OFFSET = 6;
    private static final short JAVA_17 = 61;

    private KnimeClasses() {}

    /** Compiles with the options that Maven uses, so that the classes can be compared with its. */
    static void compile(List<Path> sources, List<Path> classPath, Path classes) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
            List<String> options = List.of("--release", "17", "-g", "-proc:none", "-d", classes.toString());
            StringWriter messages = new StringWriter();
            boolean compiled = compiler.getTask(
                            messages,
                            new Java17Files(files),
                            null,
                            options,
                            null,
                            files.getJavaFileObjectsFromPaths(sources))
                    .call();
            assertThat(compiled).as(messages.toString()).isTrue();
        }
    }

    static URLClassLoader loader(List<Path> classPath) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (Path entry : classPath) {
            urls.add(entry.toUri().toURL());
        }
        return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
                    if (in == null) {
                        throw new ClassNotFoundException(name);
                    }
                    byte[] bytes = asJava17(in);
                    return defineClass(name, bytes, 0, bytes.length);
                } catch (IOException e) {
                    throw new ClassNotFoundException(name, e);
                }
            }
        };
    }

    private static byte[] asJava17(InputStream classFile) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(classFile.readAllBytes());
        if (bytes.getShort(MAJOR_VERSION_OFFSET) > JAVA_17) {
            bytes.putShort(MAJOR_VERSION_OFFSET, JAVA_17);
        }
        return bytes.array();
    }

    private static final class Java17Files extends ForwardingJavaFileManager<JavaFileManager> {
        Java17Files(JavaFileManager files) {
            super(files);
        }

        @Override
        public Iterable<JavaFileObject> list(
                Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
                throws IOException {
            List<JavaFileObject> files = new ArrayList<>();
            for (JavaFileObject file : super.list(location, packageName, kinds, recurse)) {
                boolean isClass =
                        location == StandardLocation.CLASS_PATH && file.getKind() == JavaFileObject.Kind.CLASS;
                files.add(isClass ? new Java17File(file) : file);
            }
            return files;
        }

        @Override
        public String inferBinaryName(Location location, JavaFileObject file) {
            return super.inferBinaryName(location, file instanceof Java17File wrapped ? wrapped.original() : file);
        }
    }

    private static final class Java17File extends ForwardingJavaFileObject<JavaFileObject> {
        Java17File(JavaFileObject file) {
            super(file);
        }

        JavaFileObject original() {
            return fileObject;
        }

        @Override
        public InputStream openInputStream() throws IOException {
            try (InputStream in = super.openInputStream()) {
                return new ByteArrayInputStream(asJava17(in));
            }
        }
    }
}
