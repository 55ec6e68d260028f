package org.polhode.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.polhode.Cli;

/** Opens the pages in headless Chromium. */
class PagesTest {
    private static final String HOSTILE = "</script><b>";
    private static final String INKED_SHARE = """
            const canvas = arguments[0];
            const pixels = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data;
            let inked = 0;
            for (let i = 0; i < pixels.length; i += 4) inked += pixels[i + 3] > 0 && Math.abs(pixels[i] - pixels[i + 2]) > 40;
            return (4.0 * inked) / pixels.length + 1e-9;
            """;

    @TempDir
    static Path work;

    private static ChromeDriver browser;
    private static Path study;

    @BeforeAll
    static void start() throws IOException {
        Optional<File> driver = onPath("chromedriver");
        Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
        if ((driver.isEmpty() || chromium.isEmpty()) && System.getenv("POLHODE_REQUIRE_BROWSER") == null) {
            System.err.println("Skipping the page tests: Chromium and chromedriver are not both on the PATH.");
            Assumptions.abort("no browser");
        }
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.orElseThrow())
                .addArguments(
                        "--headless=new",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-dev-shm-usage",
                        "--disable-background-networking",
                        "--window-size=1200,1600");
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL", LogType.PERFORMANCE, "ALL"));
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.orElseThrow())
                        .build(),
                options);
        Files.writeString(work.resolve("cases.csv"), "name,rate (rpm)\n" + HOSTILE + ",20\n=1+1,10\n");
        study = Files.writeString(work.resolve("study.yaml"), """
                name: "%1$s"
                samples: 2000
                cases: cases.csv
                body: {smelt: {kx: {uniform: [-0.5, 1]}, ky: {uniform: [-0.5, 1]}}}
                spin: {tilt: 5 deg}
                duration: 10 spins
                requirements: [{name: "%1$s", holds: "outcome = 'held' OR name = '<!--'", probability: 90%%, confidence: 90%%}]
                """.formatted(HOSTILE));
    }

    private static Optional<File> onPath(String... names) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .flatMap(folder -> Arrays.stream(names).map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.quit();
        }
    }

    @Test
    void theReportDrawsEverySectionAndKeepsNamesAsText() throws IOException {
        Path results = work.resolve("results");
        assertThat(Cli.run("sweep", study, "--out", results).code()).isEqualTo(3);
        open(Path.of(Cli.output("report", results).strip()));
        assertThat(texts("h2"))
                .containsExactly(
                        "Verdicts",
                        "Stability over the inertia plane",
                        "Precession",
                        "Distributions",
                        "Sensitivities",
                        "Worst cases",
                        "The study");
        assertThat(texts("h1")).containsExactly(HOSTILE);
        assertThat(texts("td")).contains(HOSTILE);
        assertThat(texts(".verdict h3")).containsExactly("not met" + HOSTILE);
        assertThat(hover(120, -120))
                .contains("kx = (Iz − Iy) / Ix: 0.", "stable: ", "(100.0%)")
                .doesNotContain("unstable");
        assertThat(hover(-100, -120)).contains("unstable: ");
        assertThat(Cli.refusal("report", results, "--x", "kz", "--y", "ky")).contains("--x", "Did you mean \"kx\"?");
    }

    @Test
    void theTraceDrawsItsHistoryItsSphereAndItsCones() throws IOException {
        Path disc = Files.writeString(
                work.resolve("disc.yaml"),
                Files.readString(Cli.example("ajisai")).replace("name: ajisai", "name: '" + HOSTILE + "'"));
        Cli.output("trace", disc, "--out", work.resolve("disc.html"));
        open(work.resolve("disc.html"));
        assertThat(texts("h1")).containsExactly(HOSTILE + ", nominal case");
        assertThat(texts("h3"))
                .contains("The polhode on the momentum sphere", "Body and space cones: retrograde precession");
        assertThat(browser.findElements(By.tagName("svg")))
                .hasSize(2)
                .allMatch(scene -> scene.findElements(By.tagName("path")).size() > 10);
        assertThat(hover(0, 0)).contains("about z: 3.29625 rad/s");
    }

    private static void open(Path page) throws IOException {
        browser.manage().logs().get(LogType.PERFORMANCE);
        browser.get(page.toUri().toString());
        assertThat(Files.size(page)).isLessThan(3_000_000);
        assertThat(browser.manage().logs().get(LogType.BROWSER).getAll())
                .noneMatch(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue());
        assertThat(browser.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
                        .map(LogEntry::getMessage)
                        .filter(message -> message.contains("\"Network.requestWillBeSent\"")))
                .isNotEmpty()
                .noneMatch(message -> message.matches(".*\"url\":\"(https?|wss?):.*"));
        assertThat(browser.findElements(By.tagName("b"))).isEmpty();
        assertThat(browser.findElements(By.tagName("canvas")))
                .hasSizeGreaterThan(4)
                .allMatch(canvas -> (Double) browser.executeScript(INKED_SHARE, canvas) > 0.002);
    }

    /** The first chart's tooltip, with the pointer this far from its centre. */
    private static String hover(int right, int down) {
        WebElement chart = browser.findElement(By.className("chart"));
        new Actions(browser)
                .moveToElement(chart, right, down)
                .pause(Duration.ofMillis(200))
                .moveByOffset(1, 0)
                .pause(Duration.ofMillis(300))
                .perform();
        return chart.getDomProperty("textContent");
    }

    private static List<String> texts(String selector) {
        return browser.findElements(By.cssSelector(selector)).stream()
                .map(WebElement::getText)
                .toList();
    }
}
