package org.evobeat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.evobeat.testing.Browser;
import org.openqa.selenium.interactions.Actions;

/** An ECG Viewer in the browser. Each action waits until the page has drawn its result. */
record ViewerPage(Browser browser) {
    void open(Path file) {
        browser.open(file);
        settle();
    }

    void click(String selector) {
        browser.click(selector);
        settle();
    }

    /** The pointer starts at the middle of the element. */
    void act(String selector, UnaryOperator<Actions> actions) {
        actions.apply(browser.at(selector)).perform();
        settle();
    }

    void goTo(double seconds) {
        browser.script(
                "const time = document.getElementById('time'); time.value = arguments[0];"
                        + " time.dispatchEvent(new Event('change'))",
                Double.toString(seconds));
        settle();
    }

    /** Brings a time onto the paper, away from its middle, and clicks there. */
    void clickAt(double seconds) {
        goTo(Math.max(0, seconds - 1));
        double x = number(
                "GUTTER + (" + seconds + " - view.start) * view.pixelsPerSecond - byId('strip').clientWidth / 2");
        act("#strip", mouse -> mouse.moveByOffset((int) x, 0).click());
    }

    private void settle() {
        browser.await("document.body.ariaBusy === 'false'");
    }

    /** An expression, which may await, with the page's {@code view} in scope. */
    Object evaluate(String expression) {
        return browser.script("return started.then(async ({view}) => " + expression + ")");
    }

    double number(String expression) {
        return ((Number) evaluate(expression)).doubleValue();
    }

    String text(String selector) {
        return browser.text(selector);
    }

    List<String> texts(String selector) {
        Object found =
                browser.script("return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)", selector);
        return ((List<?>) found).stream().map(String::valueOf).toList();
    }

    long chosenSample() {
        return Long.parseLong(text("#verdict .note").replaceAll("\\D", ""));
    }

    /** The rules that fired for the chosen beat, in the words of the Beat Predictor. */
    List<String> firedRules() {
        Object rules = browser.script("""
                return [...document.querySelectorAll('.fired')].map(rule => rule.querySelector('.rule-name').textContent + ': '
                    + ([...rule.querySelectorAll('.condition')].map(e => e.textContent).join(' and ') || 'otherwise'))""");
        return ((List<?>) rules).stream().map(String::valueOf).toList();
    }

    void assertQuiet() {
        assertThat(browser.errors()).isEmpty();
        assertThat(browser.requests()).isEmpty();
    }
}
