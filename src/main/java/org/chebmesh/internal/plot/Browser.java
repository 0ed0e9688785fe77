package org.chebmesh.internal.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** An installed Chrome, Chromium or Edge, run without a window or a network. */
final class Browser {
  static final String PROPERTY = "chebmesh.browser";

  private static final int PATIENCE_SECONDS = 180;

  private static final List<String> ON_THE_PATH =
      List.of(
          "google-chrome",
          "google-chrome-stable",
          "chrome",
          "chromium",
          "chromium-browser",
          "microsoft-edge",
          "microsoft-edge-stable",
          "msedge");

  private static final List<String> AMONG_APPLICATIONS =
      List.of(
          "Google Chrome.app/Contents/MacOS/Google Chrome",
          "Chromium.app/Contents/MacOS/Chromium",
          "Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
          "Google/Chrome/Application/chrome.exe",
          "Chromium/Application/chrome.exe",
          "Microsoft/Edge/Application/msedge.exe");

  private static final List<String> OPTIONS =
      List.of(
          "--headless",
          "--disable-gpu",
          "--disable-dev-shm-usage",
          "--disable-background-networking",
          "--disable-component-update",
          "--host-resolver-rules=MAP * ~NOTFOUND",
          "--no-first-run",
          "--use-mock-keychain",
          "--password-store=basic",
          "--no-pdf-header-footer",
          "--virtual-time-budget=60000",
          "--dump-dom");

  private Browser() {}

  /** Returns the page as its scripts leave it. The browser keeps its own files beside the page. */
  static String visit(Path page, List<String> options) throws IOException {
    List<String> command = new ArrayList<>(List.of(find().toString()));
    command.addAll(OPTIONS);
    command.addAll(options);
    if ("root".equals(System.getProperty("user.name"))) {
      command.add("--no-sandbox"); // It refuses to start as root without this.
    }
    command.add("--user-data-dir=" + page.resolveSibling("profile"));
    command.add(page.toUri().toString());
    File dom = page.resolveSibling("dom").toFile();
    File log = page.resolveSibling("log").toFile();
    Process process = new ProcessBuilder(command).redirectOutput(dom).redirectError(log).start();
    try {
      if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        throw new IOException(command.get(0) + " took over " + PATIENCE_SECONDS + " seconds");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Saving the plot was interrupted.");
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().onExit().join();
    }
    if (process.exitValue() != 0) {
      String said = new String(Files.readAllBytes(log.toPath()), UTF_8).strip();
      throw new IOException(
          command.get(0) + " failed: " + said.substring(Math.max(0, said.length() - 300)));
    }
    return Files.readString(dom.toPath());
  }

  private static Path find() {
    String chosen = System.getProperty(PROPERTY);
    Stream<String> path =
        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1));
    Stream<String> applications =
        Stream.concat(
            Stream.of("/Applications", System.getProperty("user.home") + "/Applications"),
            Stream.of("ProgramFiles", "ProgramFiles(x86)", "LocalAppData").map(System::getenv));
    Stream<File> candidates =
        chosen != null
            ? Stream.of(new File(chosen))
            : Stream.concat(within(path, ON_THE_PATH), within(applications, AMONG_APPLICATIONS));
    return candidates
        .filter(file -> file.isFile() && file.canExecute())
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "saving a plot as PDF, SVG or PNG needs a browser, and none was found"
                        + (chosen == null ? "" : " at " + chosen)
                        + ". Install Chrome, Chromium or Edge, or give its path with"
                        + " System.setProperty(\""
                        + PROPERTY
                        + "\", path). Saving as .html needs none."))
        .toPath()
        .toAbsolutePath();
  }

  private static Stream<File> within(Stream<String> folders, List<String> names) {
    List<File> absolute =
        folders.filter(Objects::nonNull).map(File::new).filter(File::isAbsolute).toList();
    return names.stream().flatMap(name -> absolute.stream().map(folder -> new File(folder, name)));
  }
}
