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
    private static final String COLOURED_SHAPES = """
        return [...arguments[0].querySelectorAll('path')].filter((shape) =>
            /^(rgb|#(0072b2|e69f00|009e73|cc79a7))/.test(shape.getAttribute('fill')) || /^#(0072b2|e69f00|cc79a7)/.test(shape.getAttribute('stroke'))).length;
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
                requirements: [{name: "%1$s", holds: "outcome = 'held' OR name = '<!--'", probability: 90%%, confidence: 90%%, by: [case_index]}]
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
                        "Requirement: " + HOSTILE, "Time histories", "Stability over the inertia plane", "The study");
        assertThat(texts("h1")).containsExactly(HOSTILE);
        assertThat(texts(".verdict td")).contains(HOSTILE, "=1+1");
        assertThat(texts(".verdict h3")).containsExactly("not met" + HOSTILE);
        assertThat(hover("Theory", 120, -110))
                .contains("kx = (Iz − Iy) / Ix: 0.", "stable: ", "(100.0%)")
                .doesNotContain("unstable");
        assertThat(hover("Theory", -100, -110)).contains("unstable: ");
        assertThat(Cli.refusal("report", results, "--x", "kz", "--y", "ky")).contains("--x", "Did you mean \"kx\"?");
    }

    @Test
    void theFirstScreenSaysWhetherByHowMuchAndWhyAndAllFitsAPhone() throws IOException {
        Path wide = work.resolve("wide");
        Cli.run("sweep", Cli.example("balance"), "--out", wide, "--samples", 3000);
        Path tight = work.resolve("tight");
        Cli.output(
                "sweep",
                Files.writeString(
                        work.resolve("tight.yaml"),
                        Files.readString(Cli.example("balance")).replace("0.3 kg", "0.1 kg")),
                "--out",
                tight,
                "--samples",
                3000);

        open(Path.of(Cli.output("report", wide, "--x", "rate_rad_s", "--y", "tolerances_izz", "--colour", "stability")
                .strip()));
        assertThat(texts(".verdict").get(0))
                .contains(
                        "not met",
                        "Wobble angle: 99.73% of cases stay below 0.",
                        "misses the limit of 0.5°",
                        "Driven by: Error in Iyz");
        assertThat(texts("h2")).contains("The chosen map").noneMatch(title -> title.contains("inertia plane"));
        assertThat(texts("h3")).contains("Number of rows", "Share that passes [%]", "Nutation angle against time");
        assertThat(texts(".chart").get(0)).contains("Spin rate [rpm]", "Error in Izz [%]");
        String worst = texts(".worst td").get(0);
        assertThat(Cli.output("inspect", wide, "--worst", "wobble")).startsWith("balance, row " + worst + "\n");
        assertThat(Cli.output("query", wide, "SELECT max_by(id, wobble_deg) id FROM samples", "--format", "csv"))
                .isEqualTo("id\n" + worst + "\n");
        assertThat(Cli.output("query", wide, "DESCRIBE samples")).contains("as a fraction of the nominal value");
        assertThat((String) browser.executeAsyncScript("""
        HTMLAnchorElement.prototype.click = () => {};
        URL.createObjectURL = (blob) => blob.text().then(arguments[0]);
        document.querySelector('.save').click();
        """))
                .startsWith("<svg")
                .contains("http://www.w3.org/2000/svg", "Spin rate [rpm]");

        Path both = work.resolve("both.html");
        Cli.output("report", "Wide=" + wide, "Tight=" + tight, "--out", both);
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 390, "height", 800, "deviceScaleFactor", 1, "mobile", false));
        try {
            open(both);
            assertThat(texts(".verdict tr").subList(1, 3))
                    .map(row -> row.replaceAll("\\s+", " "))
                    .satisfiesExactly(
                            row -> assertThat(row).startsWith("Wide not met"),
                            row -> assertThat(row).startsWith("Tight met"));
            assertThat(texts("h2")).contains("Side by side: wobble", "Tight · Requirement: nutation");
            assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
                    .isLessThanOrEqualTo(390);
        } finally {
            browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }

    /** A small cone shrinks from 2° to 1° in ln 2 time constants, which is 6.93 days. */
    @Test
    void aLongSettlingTimeIsGivenInDays() throws IOException {
        Path results = work.resolve("coast");
        Path study = Files.writeString(work.resolve("coast.yaml"), """
                body: {inertia: {ixx: 3, iyy: 3, izz: 4}}
                spin: {rate: 5 rpm, tilt: {grid: {from: 2 deg, to: 2.6667 deg, count: 50}}}
                dissipation: {time_constant: 10 d}
                method: averaged
                duration: 30 d
                settled: 1 deg
                """);
        Cli.output("sweep", study, "--out", results);
        open(Path.of(Cli.output("report", results).strip()));
        assertThat(String.join(" ", texts("p"))).containsPattern("Settling time: median [\\d.]+ d, worst 6.9[34] d");
    }

    @Test
    void aBurnsReportShowsItsWindowAndItsDeltaV() throws IOException {
        Path results = work.resolve("ramp");
        Cli.run(
                "sweep",
                Files.writeString(
                        work.resolve("kick.yaml"),
                        Files.readString(Cli.example("kick-stage"))
                                .replace("20 min", "6 s")
                                .replace("1284 s", "90 s")),
                "--out",
                results,
                "--samples",
                300);
        open(Path.of(Cli.output("report", results).strip()));
        assertThat(texts("h3")).contains("Where the delta-V points", "Delta-V pointing error against time");
        assertThat(String.join(" ", texts("figure")))
                .contains("Shaded: burn \"kick\", from 6 s to 90 s", "99.73% of rows: 0.", "limit at burnout");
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
        assertThat(browser.findElements(By.className("scene")))
                .hasSize(2)
                .allMatch(scene -> scene.findElements(By.tagName("path")).size() > 10);
        assertThat(hover("Rate", 0, 0)).contains("about z: 188.861 deg/s");
        assertThat(texts("td")).contains("Izz", "Spin rate");
        assertThat(texts("h3")).anyMatch(title -> title.startsWith("First Euler angle, less its mean rate"));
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
        assertThat(browser.findElements(By.className("chart")))
                .hasSizeGreaterThan(4)
                .allMatch(chart -> (Long) browser.executeScript(COLOURED_SHAPES, chart) > 0);
    }

    /** A chart's tooltip, with the pointer this far from its centre. */
    private static String hover(String title, int right, int down) {
        WebElement chart = browser.findElement(By.cssSelector(".chart[aria-label^='" + title + "']"));
        browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", chart);
        new Actions(browser)
                .moveToElement(chart, right, down)
                .pause(Duration.ofMillis(200))
                .moveByOffset(1, 0)
                .pause(Duration.ofMillis(300))
                .perform();
        return chart.findElement(By.cssSelector(":scope > div:last-child")).getDomProperty("textContent");
    }

    private static List<String> texts(String selector) {
        return browser.findElements(By.cssSelector(selector)).stream()
                .map(WebElement::getText)
                .toList();
    }
}
