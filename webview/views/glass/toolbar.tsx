import { imageOf, type Scene } from '../../../extension/core/glass/paint';
import { IconButton } from '../../controls/buttons';
import { Checkbox } from '../../controls/checkbox';
import { Icon } from '../../controls/icon';
import { Prose } from '../../controls/prose';
import { boardName } from '../../model/words';
import type { ViewProps } from '../props';

interface ToolbarProps extends ViewProps {
  readonly scene: Scene;
  readonly canZoom: { readonly in: boolean; readonly out: boolean };
  onZoom(direction: number): void;
}

function pngOf(scene: Scene): string {
  const { width, height, data } = imageOf(scene);
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')?.putImageData(new ImageData(data, width, height), 0, 0);
  return canvas.toDataURL('image/png').replace(/^.*,/, '');
}

export function Toolbar({ session, bench, scene, canZoom, onZoom }: ToolbarProps) {
  const { attachment, choices } = session.state;
  const isPinned = attachment?.isPinned ?? false;
  return (
    <div class="toolbar">
      <div class="title">
        <h1>
          <Prose text={boardName(bench)} />
        </h1>
        {Object.keys(choices.whatIf).length > 0 && (
          <button
            type="button"
            class="what-if"
            title="Back to the values of the source"
            onClick={() => session.choose({ whatIf: {} })}
          >
            what-if <span class="unseen">values: reset</span>
            <Icon name="close" />
          </button>
        )}
      </div>
      <div class="tools">
        <Checkbox
          label="Ideal"
          hint="Show what RAM holds, whatever the voltages"
          isChecked={choices.isIdeal}
          onToggle={(isIdeal) => session.choose({ isIdeal })}
        />
        <IconButton icon="zoomOut" label="Zoom out" isIdle={!canZoom.out} onPress={() => onZoom(-1)} />
        <IconButton icon="zoomIn" label="Zoom in" isIdle={!canZoom.in} onPress={() => onZoom(1)} />
        <IconButton
          icon="save"
          label="Save the glass as PNG"
          onPress={() => session.send({ type: 'savePng', base64: pngOf(scene) })}
        />
        <IconButton
          icon="pin"
          label={`Pin to ${attachment?.fileName}`}
          isPressed={isPinned}
          onPress={() => session.send({ type: 'pin', isPinned: !isPinned })}
        />
      </div>
    </div>
  );
}
