package org.chebmesh.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.chebmesh.internal.Checks.present;
import static org.chebmesh.internal.Checks.refusal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;

/** The one place where a file is opened, limited in size, decoded and named in a refusal. */
public final class TextFile {
  /** The most curves that a file may give. */
  public static final int MAX_CURVES = 100_000;

  private static final long MAX_BYTES = 64 << 20;

  /** The bytes, the text, its lines and their cells are all in memory at once. */
  private static final int MEMORY_PER_BYTE = 12;

  private static final int SHOWN = 60;

  private TextFile() {}

  public static Path path(String name) {
    return Path.of(present(name, "The file"));
  }

  public static <T> T read(Path file, Function<String, T> reader) {
    present(file, "The file");
    try {
      return reader.apply(decode(bytes(file)));
    } catch (IllegalArgumentException e) {
      throw refusal("Cannot read %s. %s", file, e.getMessage());
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + file + ": " + e, e);
    }
  }

  /** A piece of a file, short enough for a message. */
  public static String quote(String text) {
    return '"' + (text.length() > SHOWN ? text.substring(0, SHOWN) + "…" : text) + '"';
  }

  private static byte[] bytes(Path file) throws IOException {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw refusal("There is no readable file at %s. Check the path.", file.toAbsolutePath());
    }
    long size = Files.size(file);
    if (size > MAX_BYTES) {
      throw refusal(
          "A file may have at most %d MB, got %d bytes. Thin it out.", MAX_BYTES >> 20, size);
    }
    Heap.require((double) MEMORY_PER_BYTE * size, "Reading it");
    return Files.readAllBytes(file);
  }

  private static String decode(byte[] bytes) {
    String text;
    Charset charset = charset(new String(bytes, 0, Math.min(bytes.length, 4), ISO_8859_1));
    try {
      text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      // Some code page. They all agree on digits and signs, so the guess changes no number.
      text = new String(bytes, Charset.forName("windows-1252"));
    }
    if (text.indexOf('\0') >= 0) {
      throw refusal("It is binary or cut short, not text. Save it as CSV or as plain SVG.");
    }
    // Byte-order marks, and the end-of-file mark of DOS.
    return text.replaceAll("\\A\uFEFF+|\u001A\\z", "");
  }

  private static Charset charset(String head) {
    if (head.matches("(?s)(\u00FF\u00FE|.\0)\0\0")) {
      return Charset.forName("UTF-32LE");
    }
    if (head.startsWith("\0\0")) {
      return Charset.forName("UTF-32BE");
    }
    if (head.matches("(?s)(\u00FF\u00FE|.\0).*")) {
      return UTF_16LE;
    }
    return head.matches("(?s)(\u00FE\u00FF|\0).*") ? UTF_16BE : UTF_8;
  }
}
