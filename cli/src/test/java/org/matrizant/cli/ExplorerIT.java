package org.matrizant.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** The web page, in headless Chromium, over a real catalog. */
@Tag("external")
class ExplorerIT {
    private static final String MARKUP = "=<img src=x onerror=alert(1)>";

    @TempDir
    static Path folder;

    private static Launched server;
    private static String url;
    private static ChromeDriver browser;

    @BeforeAll
    static void open() throws Exception {
        Path campaign = Files.writeString(folder.resolve("moon.yaml"), """
                system: earth-moon
                families:
                  - {name: lyapunov-l1, until: {orbits: 200}}
                  - {name: halo-l1-north, until: {orbits: 150}}
                  - {name: "%s", start: dro, until: {orbits: 20}}
                """.formatted(MARKUP));
        Outcome.of("run", campaign, "--catalog", folder.resolve("catalog.db")).succeeded();
        Path diagram = Files.writeString(folder.resolve("rest.yaml"), """
                system: {model: ode, equations: {x: "a - (b + 1)*x + x^2*y", y: "b*x - x^2*y"}, parameters: {a: 1, b: 1}}
                families:
                  - {name: rest, start: {steady: [1, 1]}, vary: {parameter: b, to: 3}}
                  - {name: hopf, start: {family: rest, kind: hopf}, vary: {parameter: a, to: 2}}
                branches: {}
                """);
        Outcome.of("run", diagram, "--catalog", folder.resolve("catalog.db")).succeeded();
        CircularKernel.write(folder.resolve("k.bsp"), 48);
        Path tubes = Files.writeString(folder.resolve("tubes.yaml"), """
                system: earth-moon
                families:
                  - {name: lyapunov-l1, until: {jacobi: 3.14..}}
                  - {name: lyapunov-l2, until: {jacobi: 3.14..}}
                  - {name: halo-l1-north, until: {jacobi: 3.14..}}
                manifolds:
                  - {name: "%s", family: lyapunov-l1, at: {jacobi: 3.15}, kind: unstable, count: 20, until: {section: "x = 1 - mu"}}
                  - {name: none, family: lyapunov-l1, at: {jacobi: 3.5}, kind: unstable}
                connections:
                  - {name: n, from: lyapunov-l1, to: lyapunov-l2, jacobi: 3.15, section: "x = 1 - mu"}
                tori:
                  - {name: q, family: halo-l1-north, at: {jacobi: 3.15}, until: {tori: 4}}
                trajectories:
                  - {name: t, family: halo-l1-north, at: {jacobi: 3.15}, epoch: [2025-01-01, 2025-01-09], revolutions: 2, kernel: k.bsp}
                """.formatted(MARKUP));
        assertThat(Outcome.of("run", tubes, "--catalog", folder.resolve("catalog.db"))
                        .out())
                .contains("4 tori");
        server = Launched.matrizant(folder, "serve", "--http-port", 0);
        url = server.awaitErr("Serving at (\\S+)");
        ChromeOptions options = new ChromeOptions()
                .setBinary("/usr/bin/chromium")
                .addArguments(
                        "--headless=new",
                        "--window-size=1440,1000",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-dev-shm-usage")
                .addArguments("--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")
                .setExperimentalOption("prefs", Map.of("download.default_directory", folder.toString()));
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox"); // Chromium does not start as root with it
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL"));
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(new File("/usr/bin/chromedriver"))
                        .build(),
                options);
    }

    @AfterAll
    static void close() {
        server.close();
        browser.quit();
    }

    private static WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private static void shows(String selector, String pattern) {
        await().atMost(Duration.ofSeconds(60)).ignoreExceptions().untilAsserted(() -> {
            assertThat(find(selector).getText()).containsPattern(pattern);
            assertThat(find("body").getDomAttribute("aria-busy")).isEqualTo("false");
        });
    }

    private static List<String> complaints() {
        return browser.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    private static String downloaded(String button, String name) throws IOException {
        find(button).click();
        await().atMost(Duration.ofSeconds(30))
                .until(() -> Files.exists(folder.resolve(name)) && Files.size(folder.resolve(name)) > 0);
        return Files.readString(folder.resolve(name));
    }

    @Test
    void filterPickFollowAndDownload() throws IOException {
        browser.get(url + "/?family=lyapunov-l1");
        shows("#title", "lyapunov-l1");
        find("#jacobi").sendKeys("3.1..3.18", Keys.ENTER);
        shows("#count", "2 of 2");

        new Actions(browser).moveToElement(find("#curves .mark.branch")).click().perform();
        shows("#orbit", "branch");
        assertThat(find("#numbers").getText()).contains("3.1743519541", "days");
        find("#branches button").click();
        shows("#title", "halo-l1-north");

        assertThat(downloaded("#save-family", "halo-l1-north.csv"))
                .isEqualTo(Outcome.of(
                                "export",
                                "--catalog",
                                folder.resolve("catalog.db"),
                                "--campaign",
                                "moon",
                                "--family",
                                "halo-l1-north",
                                "--jacobi",
                                "3.1..3.18")
                        .succeeded());
        browser.navigate().back();
        browser.navigate().refresh();
        shows("#orbit", "branch");
        assertThat(find("#jacobi").getDomProperty("value")).isEqualTo("3.1..3.18");
        assertThat(complaints()).isEmpty();
    }

    @Test
    void aHopfPointLeadsFromEquilibriaToCycles() {
        browser.get(url + "/?campaign=rest&family=rest&index=0");
        shows("#orbit", "Equilibrium 0$");
        assertThat(find("#curves").getText()).contains("max_x");

        new Actions(browser).moveToElement(find("#curves .mark.hopf")).click().perform();
        shows("#orbit", "hopf, supercritical");
        assertThat(find("#values").getText()).containsPattern("Eigenvalues: .* ± 1i");
        find("#branches button").click();
        shows("#orbit", "^Orbit");
        assertThat(find("#curves").getText()).contains("max_x");

        browser.get(url + "/?campaign=rest&family=hopf");
        shows("#title", "hopf");
        assertThat(find("#x").getDomProperty("value") + find("#y").getDomProperty("value"))
                .isEqualTo("ab");
        assertThat(complaints()).isEmpty();
    }

    @Test
    void theKeyboardStepsToABifurcationAndFollowsIt() {
        browser.get(url + "/?family=lyapunov-l1&index=0&units=km");
        shows("#orbit", "Orbit 0");

        find("#curves").sendKeys(Keys.ARROW_RIGHT);
        shows("#orbit", "Orbit 1$");
        find("#curves").sendKeys(Keys.PAGE_DOWN);
        shows("#orbit", "branch");
        find("#curves").sendKeys(Keys.ENTER);

        shows("#title", "halo-l1-north");
        assertThat(find("#curves").getText()).contains("Period (days)");
        assertThat(complaints()).isEmpty();
    }

    @Test
    void aSingleValueGivesTheExactOrbitInTheUnitsShown() throws IOException {
        browser.get(url + "/?family=halo-l1-north&units=km&y=Az");
        shows("#curves", "Az \\(km\\)");
        find("#period").sendKeys("5..13");
        find("#Az").sendKeys("40000", Keys.ENTER);
        shows("#orbit", "Exact member");
        assertThat(find("#numbers").getText()).containsPattern("Az [\\d.]+ 40000 km");
        assertThat(find("#scale").getText()).contains("389703.265 km");
        String index = find("#orbit").getText().replaceAll("\\D", "");
        assertThat(Outcome.number(
                        new Outcome(0, downloaded("#save-orbit", "halo-l1-north-member-" + index + ".csv"), "")
                                .rows()
                                .get(0),
                        "Az_km"))
                .isCloseTo(40000, within(1e-6));

        find("#units option[value='']").click();
        shows("#curves", "(?m)^Az$");
        assertThat(find("#period").getDomProperty("value")).isEqualTo("5..13d");
        assertThat(find("#Az").getDomProperty("value")).isEqualTo("40000km");
        assertThat(find("#numbers").getText()).containsPattern("Az [\\d.]+ 40000 km");
        assertThat(complaints()).isEmpty();
    }

    @Test
    void severalMatchesAndADoubtfulUnitAreTold() {
        browser.get(url + "/?family=halo-l1-north&period=12.3d");
        shows("#members", "2 orbits match");
        String first = find("#numbers").getText();
        find("#member option[value='1']").click();
        await().atMost(Duration.ofSeconds(60))
                .until(() -> !find("#numbers").getText().equals(first));
        assertThat(find("#numbers").getText()).contains("12.3 days");

        browser.get(url + "/?period=12.3d&Az=9km");
        shows("#error", "one single value");
        browser.get(url + "/?family=lyapunov-l1&units=km&jacobi=3.1");
        shows("#notes", "3.1nd");
        assertThat(complaints()).isEmpty();
    }

    @Test
    void markupInANameStaysText() throws IOException {
        browser.get(url + "/?index=3&family=" + URLEncoder.encode(MARKUP, UTF_8));

        shows("#title", Pattern.quote(MARKUP));
        assertThat(browser.findElements(By.tagName("img"))).isEmpty();
        assertThat(downloaded("#save-orbit", "=_img_src=x_onerror=alert_1_-3.csv"))
                .contains("\nmoon,'" + MARKUP + ",3,");
        find("#show-progress").click();
        shows("#campaigns", "moon done.*3 of 3");
        assertThat(complaints()).isEmpty();
    }

    /** How many pixels of a canvas are clearly red. */
    private static long red(String canvas) {
        return (Long) browser.executeScript("""
                const { data } = arguments[0].getContext("2d").getImageData(0, 0, arguments[0].width, arguments[0].height);
                return data.filter((value, i) => i % 4 === 0 && value > 180 && data[i + 1] < 80 && data[i + 3] > 0).length;
                """, find(canvas));
    }

    private static String exported(String options) {
        return Outcome.typed("export --campaign tubes " + options, "--catalog", folder.resolve("catalog.db"))
                .succeeded();
    }

    @Test
    void connectionsAreSteppedThroughAndTheLinkBringsOneBack() throws IOException {
        browser.get(url + "/?campaign=tubes");
        shows("#title", "lyapunov-l1");
        find("#show-structures").click();
        shows("#state", "done: 2 connections");
        assertThat(browser.findElements(By.cssSelector("#cuts .crossing"))).hasSize(2);
        assertThat(find("#cuts").getText()).contains("vy");
        assertThat(red("#tube-turned")).isGreaterThan(100);

        find("#next").click();
        shows("#shown", "Connection 0");
        find("#next").click();
        shows("#shown", "Connection 1");
        find("#cut-y option[value='vx']").click();
        browser.navigate().refresh();

        shows("#shown", "Connection 1");
        assertThat(find("#next").isEnabled()).isFalse();
        assertThat(find("#cuts").getText()).contains("vx").doesNotContain("vy");
        assertThat(downloaded("#save-result", "n-1.csv"))
                .isEqualTo(exported("--connection n --where index=1 --samples 200"));
        assertThat(complaints()).isEmpty();
    }

    @Test
    void aTorusStandsOutAmongTheCirclesOfItsFamily() throws IOException {
        browser.get(url + "/?view=structures&campaign=tubes&kind=torus&name=q&units=km");
        shows("#shown", "Torus 3");
        find("#previous").click();

        shows("#shown", "Torus 2");
        assertThat(browser.findElements(By.cssSelector("#cuts .circle"))).hasSize(4);
        assertThat(find("#cuts .chosen title").getDomProperty("textContent")).startsWith("torus 2,");
        assertThat(find("#measures").getText()).contains("size (km)");
        assertThat(downloaded("#save-structure", "q.csv")).isEqualTo(exported("--torus q --units km"));
        assertThat(complaints()).isEmpty();
    }

    @Test
    void aManifoldsNameStaysTextAndARefusedOneShowsNoDrawing() {
        browser.get(url + "/?view=structures&campaign=tubes&name=" + URLEncoder.encode(MARKUP, UTF_8));
        shows("#structure-title", Pattern.quote(MARKUP));
        assertThat(browser.findElements(By.tagName("img"))).isEmpty();
        assertThat(red("#tube-xy")).isGreaterThan(500);
        assertThat(find("#section").getText()).isEqualTo("Cuts of x = 1 - mu");

        find("#structure option[value*='none']").click();
        shows("#remarks", "no orbit matches");
        assertThat(find("#drawing").isDisplayed()).isFalse();
        browser.get(url + "/?view=structures&campaign=moon");
        shows("#empty", "asks for no manifolds");
        assertThat(complaints()).isEmpty();
    }

    @Test
    void aTrajectoryIsShownInBothFramesAndOffersItsFiles() throws IOException {
        browser.get(url + "/?view=structures&campaign=tubes&kind=trajectory&name=t");
        shows("#inks", "(?s)0: from 2025-01-01.*1: from 2025-01-09.*halo-l1-north");
        assertThat(find("#flight-files").isDisplayed()).isFalse();

        find("#next").click();
        shows("#shown", "Trajectory 0");
        assertThat(find("#measures").getText()).contains("ballistic", "departure");
        find("#frame option[value='inertial']").click();
        shows("#inks", "first revolution");

        assertThat(downloaded("#save-oem", "t-0.oem")).contains("OBJECT_NAME = t-0", "CENTER_NAME = MOON");
        assertThat(downloaded("#save-revolutions", "t-0-revolutions.csv"))
                .isEqualTo(exported("--trajectory t --table revolutions --where index=0"));
        assertThat(complaints()).isEmpty();
    }

    @Test
    void anEmptyResultAndAnErrorAreTold() {
        browser.get(url + "/?period=99..");
        shows("#empty", "No family has orbits within these filters");

        browser.get(url + "/?period=long");

        shows("#error", "period=long.*expected a finite number");
        assertThat(complaints()).allMatch(message -> message.contains("status of 400"));
    }

    @Test
    void theTokenIsAskedForWhereOneIsNeeded() throws IOException {
        try (Launched guarded = new Launched(
                folder, Map.of("MATRIZANT_TOKEN", "s3cret"), Launched.product("serve", "--http-port", 0))) {
            browser.get(guarded.awaitErr("Serving at (\\S+)") + "/?family=lyapunov-l1");
            for (String[] answer : new String[][] {{"needs its token", "wrong"}, {"was refused", "s3cret"}}) {
                await().atMost(Duration.ofSeconds(60))
                        .until(() -> find("#ask").getText().contains(answer[0]));
                find("#token").sendKeys(answer[1], Keys.ENTER);
            }

            shows("#title", "lyapunov-l1");
            assertThat(browser.getCurrentUrl()).doesNotContain("s3cret");
            assertThat(complaints()).allMatch(message -> message.contains("status of 401"));
            browser.get("about:blank");
        }
    }
}
