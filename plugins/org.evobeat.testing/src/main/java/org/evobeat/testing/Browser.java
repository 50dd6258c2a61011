package org.evobeat.testing;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.json.Json;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.openqa.selenium.remote.CommandInfo;
import org.openqa.selenium.remote.ExecuteMethod;
import org.openqa.selenium.remote.RemoteExecuteMethod;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.openqa.selenium.remote.http.ClientConfig;
import org.openqa.selenium.remote.http.HttpMethod;
import org.openqa.selenium.remote.service.DriverCommandExecutor;

/** Headless Chromium, for tests of the pages that EvoBeat writes. It takes seconds to start, so tests should share one. */
public final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final String DEVTOOLS = "devtools";

    private final RemoteWebDriver driver;
    private final ExecuteMethod commands;
    private final List<String> errors = new ArrayList<>();
    private final List<String> requests = new ArrayList<>();
    private String page = "";

    private Browser(RemoteWebDriver driver) {
        this.driver = driver;
        this.commands = new RemoteExecuteMethod(driver);
    }

    /** Starts it with a window of 1280 by 800. The test skips where the PATH lacks Chromium or its driver. */
    public static Browser start() {
        Needs.programs("chromium", "chromedriver");
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(onPath("chromedriver"))
                .usingAnyFreePort()
                .withTimeout(PATIENCE)
                .build();
        CommandInfo devtools = new CommandInfo("/session/:sessionId/goog/cdp/execute", HttpMethod.POST);
        RemoteWebDriver driver = new RemoteWebDriver(
                new DriverCommandExecutor(service, Map.of(DEVTOOLS, devtools), ClientConfig.defaultConfig()),
                options());
        driver.manage().timeouts().scriptTimeout(PATIENCE);
        Browser browser = new Browser(driver);
        browser.resize(1280, 800);
        return browser;
    }

    private static ChromeOptions options() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-dev-shm-usage",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        // A page's request is still listed, but it leads nowhere.
                        "--host-resolver-rules=MAP * ~NOTFOUND");
        if ("root".equals(System.getProperty("user.name"))) {
            // Chromium does not start as root with its sandbox.
            options.addArguments("--no-sandbox");
        }
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.WARNING);
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        return options;
    }

    private static File onPath(String program) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(program + " is not on the PATH"));
    }

    /** Loads a file, and forgets the errors and requests of the page before. */
    public void open(Path file) {
        driver.get("about:blank");
        readLogs();
        errors.clear();
        requests.clear();
        page = file.toUri().toString();
        driver.get(page);
    }

    /** Sets the size of the page itself, in CSS pixels. */
    public void resize(int width, int height) {
        Map<String, Object> metrics = Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false);
        commands.execute(DEVTOOLS, Map.of("cmd", "Emulation.setDeviceMetricsOverride", "params", metrics));
    }

    /**
     * Runs a function's body in the page, and awaits its result if that is a promise. Numbers come back as Long or
     * Double, arrays as lists and objects as maps; no result is the empty string.
     */
    public Object script(String body, Object... arguments) {
        return Objects.requireNonNullElse(driver.executeScript(body, arguments), "");
    }

    /** Waits until a JavaScript expression is true. */
    public void await(String condition) {
        script("return new Promise(done => { const poll = () => (" + condition
                + ") ? done() : setTimeout(poll, 10); poll(); })");
    }

    /** The visible text of the first element that a CSS selector finds. */
    public String text(String selector) {
        return driver.findElement(By.cssSelector(selector)).getText();
    }

    public void click(String selector) {
        driver.findElement(By.cssSelector(selector)).click();
    }

    /** The mouse and the keyboard. The pointer starts at the middle of this element. */
    public Actions at(String selector) {
        return new Actions(driver).moveToElement(driver.findElement(By.cssSelector(selector)));
    }

    /** Writes a PNG of the window. For a whole long page, {@link #resize} first. */
    public void screenshot(Path png) {
        try {
            Files.write(png, driver.getScreenshotAs(OutputType.BYTES));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The page's uncaught exceptions, and the errors and warnings on its console. */
    public List<String> errors() {
        readLogs();
        return List.copyOf(errors);
    }

    /** The addresses that the page asked for, apart from itself and what it holds as data: and blob: addresses. */
    public List<String> requests() {
        readLogs();
        return List.copyOf(requests);
    }

    private void readLogs() {
        driver.manage().logs().get(LogType.BROWSER).forEach(entry -> errors.add(entry.getMessage()));
        for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
            Object event = field(new Json().toType(entry.getMessage(), Json.MAP_TYPE), "message");
            String url =
                    switch (field(event, "method").toString()) {
                        case "Network.requestWillBeSent" ->
                            field(event, "params", "request", "url").toString();
                        case "Network.webSocketCreated" ->
                            field(event, "params", "url").toString();
                        default -> page;
                    };
            if (!isPage(url) && !url.startsWith("data:") && !url.startsWith("blob:")) {
                requests.add(url);
            }
        }
    }

    private boolean isPage(String url) {
        return url.equals(page) || url.equals("about:blank");
    }

    private static Object field(Object json, String... names) {
        Object value = json;
        for (String name : names) {
            value = Objects.requireNonNull(((Map<?, ?>) value).get(name), name);
        }
        return value;
    }

    @Override
    public void close() {
        driver.quit();
    }
}
