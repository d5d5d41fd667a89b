@param lagshop.site.http.PageContext context
@param lagshop.site.guide.ApiGuideRoutes.View view
@template.layout(context = context, title = "API", content = @`
  <div class="heading">
    <h1>API</h1>
    <a class="button" href="/api/openapi.yaml">OpenAPI file</a>
  </div>
  <div class="description">$unsafe{view.introduction()}</div>
  @for(var tag : view.byTag().entrySet())
    <section class="operations">
      <h2>${tag.getKey()}</h2>
      @for(var operation : tag.getValue())
        <details>
          <summary><code>${operation.method()} ${operation.path()}</code> <span class="hint">${operation.summary()}</span> @if(operation.needsToken())<span class="tag">token</span>@endif</summary>
          $unsafe{operation.description()}
          <ul>
            @if(!operation.body().isEmpty())<li>Body: ${operation.body()}</li>@endif
            @for(var answer : operation.answers())<li>${answer.name()}: ${answer.description()} @if(!answer.type().isEmpty())<code>${answer.type()}</code>@endif</li>@endfor
          </ul>
        </details>
      @endfor
    </section>
  @endfor
  <section class="operations">
    <h2>Shapes</h2>
    @for(var schema : view.schemas().entrySet())
      <details>
        <summary><code>${schema.getKey()}</code></summary>
        <ul>
          @for(var field : schema.getValue())<li><strong>${field.name()}</strong> <code>${field.type()}</code> ${field.description()}</li>@endfor
        </ul>
      </details>
    @endfor
  </section>
`)
