package org.evobeat.install.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.evobeat.install.Knime;
import org.evobeat.install.Wire;

/** Runs in KNIME in place of its desktop, and answers calls from standard input until that ends. */
public final class DriverApplication implements IApplication {
    @Override
    public Object start(IApplicationContext context) throws Exception {
        Knime knime = new Driver();
        BufferedReader calls = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String line = calls.readLine(); line != null; line = calls.readLine()) {
            System.out.println("\n" + Knime.ANSWER + Wire.encode(answer(knime, (Knime.Call) Wire.decode(line))));
        }
        return EXIT_OK;
    }

    private static Knime.Answer answer(Knime knime, Knime.Call call) throws ReflectiveOperationException {
        try {
            return new Knime.Answer(
                    Knime.class.getMethod(call.method(), call.types()).invoke(knime, call.arguments()), null);
        } catch (InvocationTargetException e) {
            StringWriter trace = new StringWriter();
            e.getCause().printStackTrace(new PrintWriter(trace));
            return new Knime.Answer(null, trace.toString());
        }
    }

    @Override
    public void stop() {}
}
