package org.chebmesh.internal.jupyter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.chebmesh.internal.Checks.refusal;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.chebmesh.internal.plot.Markup;

/**
 * A class's Javadoc, read from the copy of its source in the jar. Shift-Tab cannot show it: JShell
 * looks for sources in the JDK alone.
 */
public final class Help {
  private static final Pattern INLINE_TAG =
      Pattern.compile("\\{@\\w+\\s+#?((?:[^{}]|\\{[^{}]*})*)}");

  private record Entry(String name, String heading, String html) {}

  private Help() {}

  /** The class and its public members, or only those of one name unless that is empty. */
  public static Map<String, Object> of(Class<?> type, String member) {
    List<Entry> all = entries(type);
    List<Entry> shown =
        all.stream().filter(e -> member.isEmpty() || e.name().equals(member)).toList();
    if (shown.isEmpty()) {
      List<String> names = all.stream().skip(1).map(Entry::name).distinct().toList();
      throw refusal("%s has no member %s. It has %s.", all.get(0).name(), member, names);
    }
    StringBuilder html = new StringBuilder("<div class=\"tex2jax_ignore mathjax_ignore\">");
    StringBuilder text = new StringBuilder();
    for (Entry entry : shown) {
      html.append("<b><code>").append(Markup.escape(entry.heading())).append("</code></b>");
      html.append("<div style=\"margin:0.2em 0 1em 2em\">").append(entry.html()).append("</div>");
      String plain = entry.html().replaceAll("<[^>]*>", "").replaceAll("\\s+", " ").strip();
      plain = plain.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&");
      text.append(entry.heading()).append("\n    ").append(plain).append('\n');
    }
    return Map.of("text/html", html + "</div>", "text/plain", text.toString());
  }

  private static List<Entry> entries(Class<?> type) {
    Class<?> parent = type.getSuperclass();
    if (!java.lang.reflect.Modifier.isPublic(type.getModifiers()) && parent != null) {
      return entries(parent); // A projection, for one, is of a hidden class.
    }
    String source = "/META-INF/sources/" + type.getName().replace('.', '/') + ".java";
    try (InputStream in = Help.class.getResourceAsStream(source)) {
      if (in == null) {
        throw refusal("help knows the classes of chebmesh, and %s is not one.", type.getName());
      }
      return parse(new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Entry> parse(String source) throws IOException {
    JavaFileObject file =
        new SimpleJavaFileObject(URI.create("Source.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public String getCharContent(boolean ignoreErrors) {
            return source;
          }
        };
    var compiler = ToolProvider.getSystemJavaCompiler();
    JavacTask task = (JavacTask) compiler.getTask(null, null, null, null, null, List.of(file));
    CompilationUnitTree unit = task.parse().iterator().next();
    ClassTree type = (ClassTree) unit.getTypeDecls().get(0);
    List<Entry> entries = new ArrayList<>();
    String title = type.getSimpleName().toString();
    entries.add(new Entry(title, title, comment(task, unit, type)));
    for (Tree member : type.getMembers()) {
      if (member instanceof MethodTree method
          && method.getModifiers().getFlags().contains(Modifier.PUBLIC)
          && method.getModifiers().getAnnotations().isEmpty()) {
        boolean onClass = method.getModifiers().getFlags().contains(Modifier.STATIC);
        String heading =
            "%s %s%s(%s)"
                .formatted(
                    method.getReturnType(),
                    onClass ? title + "." : "",
                    method.getName(),
                    method.getParameters().toString().replaceAll(",(?! )", ", "));
        entries.add(new Entry(method.getName().toString(), heading, comment(task, unit, member)));
      } else if (member instanceof VariableTree constant
          && constant.getModifiers().getFlags().contains(Modifier.PUBLIC)) {
        String name = constant.getName().toString();
        entries.add(new Entry(name, title + "." + name, comment(task, unit, member)));
      }
    }
    return entries;
  }

  private static String comment(JavacTask task, CompilationUnitTree unit, Tree tree) {
    String javadoc = Trees.instance(task).getDocComment(TreePath.getPath(unit, tree));
    return INLINE_TAG
        .matcher(Objects.toString(javadoc, ""))
        .replaceAll(
            tag -> Matcher.quoteReplacement("<code>" + Markup.escape(tag.group(1)) + "</code>"))
        .replaceAll("(?m)^\\s*@param\\s+<?(\\w+)>?", " <br><code>$1</code>:")
        .replaceAll("(?m)^\\s*@(throws|return|see)\\b", " <br><i>$1</i>");
  }
}
