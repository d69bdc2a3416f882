package reference;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hl7.fhir.utilities.http.ManagedWebAccess;

/** Answers each JSON line on stdin with one on stdout, in order, until stdin closes. */
public final class Main {
  private final Map<String, ProfileValidator> validators = new HashMap<>();

  public static void main(String[] args) throws IOException {
    ManagedWebAccess.setAccessPolicy(ManagedWebAccess.WebAccessPolicy.PROHIBITED);
    var answers = new PrintStream(System.out, true, UTF_8);
    // HL7's code prints to stdout now and then, which would corrupt the answers.
    System.setOut(System.err);

    var json = new ObjectMapper();
    var requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    var main = new Main();
    for (String line; (line = requests.readLine()) != null; ) {
      Map<String, Object> answer;
      try {
        answer = Map.of("result", main.handle(json.readTree(line)));
      } catch (Exception | Error failure) { // HL7's code throws a plain Error for some bad profiles.
        answer = Map.of("error", failure.toString());
      }
      answers.println(json.writeValueAsString(answer));
    }
    System.exit(0);
  }

  private Object handle(JsonNode request) throws IOException {
    String name = request.path("name").asText();
    String command = request.path("command").asText();
    return switch (command) {
      case "load" -> load(name, request);
      case "unload" -> validators.remove(name) != null;
      case "validate" ->
          validator(name).validate(request.path("text").asText(), request.path("profile").textValue());
      case "consultHl7" ->
          validator(name).consultHl7(request.path("text").asText(), request.path("profile").textValue());
      default -> throw new IllegalArgumentException("Unknown command " + command);
    };
  }

  private Definitions.Report load(String name, JsonNode request) throws IOException {
    List<Path> files = new ArrayList<>();
    request.path("files").forEach(file -> files.add(Path.of(file.asText())));
    var definitions = new Definitions(request.path("fhirVersion").asText());
    Definitions.Report report = definitions.load(files);
    boolean allowUnknownExtensions = request.path("allowUnknownExtensions").asBoolean();
    validators.put(name, new ProfileValidator(definitions.support(), allowUnknownExtensions));
    return report;
  }

  private ProfileValidator validator(String name) {
    ProfileValidator validator = validators.get(name);
    if (validator == null) throw new IllegalArgumentException("Nothing is loaded as " + name);
    return validator;
  }
}
