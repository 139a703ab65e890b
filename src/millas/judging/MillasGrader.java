// Given `probe` and the classes, it says what there is to run. Given `run`, it runs that.

// Each is imported by name, so that a class of the student's cannot take its place.
import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.StreamTokenizer;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.StringJoiner;

public class MillasGrader {
  static Class<?> integer(Type type) {
    if (type instanceof ParameterizedType) {
      ParameterizedType list = (ParameterizedType) type;
      Type item = list.getActualTypeArguments()[0];
      boolean isList = ((Class<?>) list.getRawType()).isAssignableFrom(ArrayList.class);
      return isList && (item == Integer.class || item == Long.class) ? (Class<?>) item : null;
    }
    return type == int[].class ? Integer.class : type == long[].class ? Long.class : null;
  }

  static Object column(Type type, int[] values) {
    if (type == int[].class) return values;
    if (type == long[].class) return Arrays.stream(values).asLongStream().toArray();
    ArrayList<Object> list = new ArrayList<>();
    for (int value : values) list.add(integer(type) == Long.class ? (Object) (long) value : (Object) value);
    return list;
  }

  static String describe(Method method) {
    if (method == null) return "parameters";
    if (method.getName().equals("main")) return "ok";
    Type[] types = method.getGenericParameterTypes();
    if (types.length != 5 || types[0] != int.class && types[0] != long.class) return "parameters";
    for (int i = 1; i < 5; i++) if (integer(types[i]) == null) return "parameters";
    Type result = method.getGenericReturnType();
    return integer(result) == null ? "returns " + result.getTypeName() : "ok";
  }

  static void run(Method method) throws Throwable {
    method.setAccessible(true);
    if (method.getName().equals("main")) {
      method.invoke(null, (Object) new String[0]);
      return;
    }
    StreamTokenizer input = new StreamTokenizer(new InputStreamReader(System.in));
    input.nextToken();
    Object[] arguments = {(int) input.nval, null, null, null, null};
    input.nextToken();
    int[][] columns = new int[4][(int) input.nval];
    for (int i = 0; input.nextToken() != StreamTokenizer.TT_EOF; i++) columns[i % 4][i / 4] = (int) input.nval;
    for (int i = 1; i < 5; i++) arguments[i] = column(method.getGenericParameterTypes()[i], columns[i - 1]);
    Object owner = null;
    if (!Modifier.isStatic(method.getModifiers())) {
      Constructor<?> constructor = method.getDeclaringClass().getDeclaredConstructor();
      constructor.setAccessible(true);
      owner = constructor.newInstance();
    }
    Object result = method.invoke(owner, arguments);
    StringJoiner line = new StringJoiner(" ");
    if (result instanceof Iterable) for (Object value : (Iterable<?>) result) line.add(String.valueOf(value));
    else if (result != null) for (int i = 0; i < Array.getLength(result); i++) line.add(String.valueOf(Array.get(result, i)));
    System.out.println(line);
  }

  static Method entry(String[] args, ClassLoader loader) {
    Method main = null, function = null;
    for (int i = 1; i < args.length; i++) {
      try {
        for (Method method : Class.forName(args[i], false, loader).getDeclaredMethods()) {
          if (method.getName().equals("main") && Modifier.isStatic(method.getModifiers())) main = method;
          if (method.getName().equals("millas") && !describe(function).equals("ok")) function = method;
        }
      } catch (ClassNotFoundException nested) {
      }
    }
    return main != null ? main : function;
  }

  // A new loader gives the student's classes new static variables. Returns the answer to a request.
  static String runAfresh(String[] args) {
    URL[] folder = {MillasGrader.class.getProtectionDomain().getCodeSource().getLocation()};
    try (URLClassLoader loader = new URLClassLoader(folder, MillasGrader.class.getClassLoader().getParent());
        InputStream input = new BufferedInputStream(new FileInputStream("standard-input"));
        PrintStream output = new PrintStream("standard-output");
        PrintStream errors = new PrintStream("standard-error")) {
      new FileOutputStream("reports").close();
      System.setIn(input);
      System.setOut(output);
      System.setErr(errors);
      int threads = Thread.activeCount();
      try {
        run(entry(args, loader));
        return "0";
      } catch (InvocationTargetException thrown) {
        // A full stack or heap depends on what ran before.
        if (thrown.getCause() instanceof Error) return "alone";
        errors.print("Exception in thread \"main\" ");
        thrown.getCause().printStackTrace(errors);
        return "1";
      } finally {
        // A thread of the student's is still at work, and its files are about to close.
        if (Thread.activeCount() > threads) Runtime.getRuntime().halt(0);
      }
    } catch (Throwable thrown) {
      return "alone";
    }
  }

  // The program's side of warm-process.ts.
  static void serve(String[] args) throws IOException {
    InputStream requests = System.in;
    PrintStream answers = System.out;
    while (requests.read() >= 0) {
      answers.print(runAfresh(args) + "\n");
      answers.flush();
    }
  }

  public static void main(String[] args) throws Throwable {
    Method entry = entry(args, MillasGrader.class.getClassLoader());
    try {
      if (args[0].equals("probe")) System.out.print(describe(entry));
      else if (System.getenv("MILLAS_WARM") != null) serve(args);
      else run(entry);
    } catch (InvocationTargetException thrown) {
      throw thrown.getCause();
    }
  }
}
