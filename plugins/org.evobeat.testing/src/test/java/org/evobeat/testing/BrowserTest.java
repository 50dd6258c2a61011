package org.evobeat.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other tests assert that a page has no errors and makes no requests. This one shows that they could fail. */
class BrowserTest {
    @Test
    void seesErrorsAndRequests(@TempDir Path folder) throws IOException {
        Path sheet = Files.writeString(folder.resolve("sheet.css"), "");
        Path page = Files.writeString(folder.resolve("a page.html"), """
                <!doctype html><link rel="stylesheet" href="sheet.css">
                <button onclick="this.textContent = innerWidth; throw new Error('broken')">Press</button>
                """);
        try (Browser browser = Browser.start()) {
            browser.resize(400, 300);
            browser.open(page);
            assertThat(browser.errors()).isEmpty();
            browser.click("button");

            assertThat(browser.text("button")).isEqualTo("400");
            assertThat(browser.errors()).singleElement().asString().contains("broken");
            assertThat(browser.requests()).containsExactly(sheet.toUri().toString());
        }
    }
}
